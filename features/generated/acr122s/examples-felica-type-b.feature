# Generated from examples-felica-type-b.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122S: examples felica type b

  @id:examples/felica-poll @acr122s:6.1 @covers:example/felica-poll
  Scenario: Example 1: poll for a FeliCa tag
    Given a FeliCa tag in the field, with these samples:
      | uid    | 01 01 05 01 86 04 02 02 |
      | pmm    | 03 00 4B 02 4F 49 8A 8A |
      | system | 80 08 |
    # Printed request: 02 6F 0E 00 00 00 01 00 00 00 | FF 00 00 00 09 D4 4A 01 01 00 FF FF 01 00
    # Printed reply: 02 81 1A 00 00 00 01 00 00 00 | D5 4B 01 01 14 01 01 01 05 01 86 04 02 02 03 00 4B 02 4F 49 8A 8A 80 08 90 00
    When the host sends 02 6F 0E 00 00 00 00 01 00 00 00 | FF 00 00 00 09 D4 4A 01 01 00 FF FF 01 00
    Then the reply is 02 80 1A 00 00 00 00 01 00 00 00 | D5 4B 01 01 14 01 <uid=01 01 05 01 86 04 02 02> <pmm=03 00 4B 02 4F 49 8A 8A> <system_code=80 08> 90 00 (erratum S-3, S-5)

  @id:examples/felica-write @acr122s:6.1 @covers:example/felica-write @writes
  Scenario: Example 2: write 16 bytes to a FeliCa tag
    Given a FeliCa tag in the field, with these samples:
      | uid | 01 01 05 01 86 04 02 02 |
    And the FeliCa tag has service 0109
    And the tag is listed
    # Printed request: 02 6F 26 00 00 00 02 00 00 00 | FF 00 00 00 21 D4 40 01 20 08 01 01 05 01 86 04 02 02 01 09 01 01 80 00 00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA
    # Printed reply: 02 81 11 00 00 00 00 02 00 00 00 | D5 41 00 0C 09 01 01 05 01 86 04 02 02 00 00 90 00
    When the host sends 02 6F 28 00 00 00 00 02 00 00 00 | FF 00 00 00 23 D4 40 01 20 08 <uid=01 01 05 01 86 04 02 02> 01 09 01 01 80 00 00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA
    Then the reply is 02 80 11 00 00 00 00 02 00 00 00 | D5 41 00 0C 09 <uid=01 01 05 01 86 04 02 02> 00 00 90 00 (erratum S-3, S-5, S-6)
    And the host sends D4 40 01 10 06 <uid:8> 01 09 01 01 80 00
    And the reply is D5 41 00 1D 07 <uid:8> 00 00 01 00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA

  @id:examples/felica-read @acr122s:6.1 @covers:example/felica-read
  Scenario: Example 3: read 16 bytes from a FeliCa tag
    Given a FeliCa tag in the field, with these samples:
      | uid    | 01 01 05 01 86 04 02 02 |
      | block0 | 00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA |
    And the FeliCa tag has service 0109
    And the tag is listed
    # Printed reply: 02 81 22 00 00 00 00 03 00 00 00 | D5 41 00 1D 07 01 01 05 01 86 04 02 02 00 00 01 00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 90 00
    When the host sends 02 6F 18 00 00 00 00 03 00 00 00 | FF 00 00 00 13 D4 40 01 10 06 <uid=01 01 05 01 86 04 02 02> 01 09 01 01 80 00
    Then the reply is 02 80 22 00 00 00 00 03 00 00 00 | D5 41 00 1D 07 <uid=01 01 05 01 86 04 02 02> 00 00 01 <data=00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA> 90 00 (erratum S-3)

  @id:examples/type-b @acr122s:6.1 @covers:example/type-b
  Scenario: Examples 4 and 5: poll for a Type B tag and send it an APDU
    Given an ISO 14443-4 Type B tag in the field, with these samples:
      | atqb   | 50 00 01 32 F4 00 00 00 00 33 81 81 |
      | attrib | 21 |
      | random | 01 02 03 04 05 06 07 08 |
    # Printed reply: 02 81 14 00 00 00 00 04 00 00 00 | D5 41 01 01 50 00 01 32 F4 00 00 00 00 33 81 81 01 21 90 00
    When the host sends 02 6F 0A 00 00 00 00 04 00 00 00 | FF 00 00 00 05 D4 4A 01 03 00
    Then the reply is 02 80 14 00 00 00 00 04 00 00 00 | D5 4B 01 01 50 <atqb=00 01 32 F4 00 00 00 00 33 81 81> <length=01> <attrib_res:length=21> 90 00 (erratum S-3, S-7)
    # Printed reply: 02 81 0F 00 00 00 00 05 00 00 00 | D5 41 00 01 02 03 04 05 06 07 08 90 00 90 00, and below that D5 41 00 0B 01 02 03 04 05 06 07 08 90 00
    When the host sends 02 6F 0D 00 00 00 00 05 00 00 00 | FF 00 00 00 08 D4 40 01 00 84 00 00 08
    Then the reply is 02 80 0F 00 00 00 00 05 00 00 00 | D5 41 00 <response:2..10=01 02 03 04 05 06 07 08 90 00> 90 00 (erratum S-3, S-8)

  @id:examples/felica-notes @acr122s:6.8 @covers:example/felica-notes
  Scenario: Notes on the FeliCa flow: retries and the antenna
    # Derived: No reply is printed. This is the one of section 6.6.
    When the host sends FF 00 00 00 06 D4 32 05 00 00 01
    Then the reply is D5 33 90 00
    # Derived: No reply is printed. This is the one of section 6.6.
    When the host sends FF 00 00 00 04 D4 32 01 03
    Then the reply is D5 33 90 00 (erratum S-35)
    # Derived: No reply is printed. This is the one of section 6.6.
    When the host sends FF 00 00 00 04 D4 32 01 02
    Then the reply is D5 33 90 00 (erratum S-35)
