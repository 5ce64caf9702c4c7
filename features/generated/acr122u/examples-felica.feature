# Generated from examples-felica.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122U: examples felica

  @id:examples/felica-flow @acr122u:felica @covers:example/felica-flow
  Scenario: FeliCa: poll, read and deselect
    Given a FeliCa tag in the field, with these samples:
      | uid    | 01 01 05 01 86 04 02 02 |
      | pmm    | 03 00 4B 02 4F 49 8A 8A |
      | system | 80 08 |
      | block0 | 00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA |
    And the FeliCa tag has service 0109
    # Printed reply: 61 1A
    When the host sends FF 00 00 00 09 D4 4A 01 01 00 FF FF 00 00
    Then the reply is 61 <length in 18/1A = 18> (erratum U-4)
    # Printed request: FF C0 00 00 0C
    # Printed reply: D5 4B 01 01 14 01 01 01 05 01 86 04 02 02 03 00 4B 02 4F 49 8A 8A 80 08 90 00
    When the host sends FF C0 00 00 <length=18>
    Then the reply is D5 4B 01 01 <size in 12/14 = 12> 01 <uid=01 01 05 01 86 04 02 02> <pmm=03 00 4B 02 4F 49 8A 8A> <unasked_system_code:0..2=> 90 00 (erratum U-1, U-4)
    When the host sends FF 00 00 00 13 D4 40 01 10 06 <uid=01 01 05 01 86 04 02 02> 01 09 01 01 80 00
    Then the reply is 61 22
    # Printed reply: D5 41 00 1D 07 01 01 05 01 86 04 02 02 00 00 0 1 00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 90 00
    When the host sends FF C0 00 00 22
    Then the reply is D5 41 00 1D 07 <uid=01 01 05 01 86 04 02 02> 00 00 01 <data=00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA> 90 00 (erratum U-5)
    When the host sends FF 00 00 00 03 D4 44 01
    Then the reply is 61 05
    # Printed reply: D5 41 00 90 00
    When the host sends FF C0 00 00 05
    Then the reply is D5 45 00 90 00 (erratum U-2)

  @id:examples/felica-424 @acr122u:felica @covers:example/felica-424
  Scenario: FeliCa: poll at 424 kbps
    Given a FeliCa tag in the field, with these samples:
      | uid    | 01 01 05 01 86 04 02 02 |
      | pmm    | 03 00 4B 02 4F 49 8A 8A |
      | system | 80 08 |
      | block0 | 00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA |
    # Derived: Only the command is printed. The rest is as for the poll at 212 kbps.
    When the host sends FF 00 00 00 09 D4 4A 01 02 00 FF FF 00 00
    Then the reply is 61 <length in 18/1A = 18> (erratum U-4, U-7)
    # Derived: Only the command is printed. The rest is as for the poll at 212 kbps.
    When the host sends FF C0 00 00 <length=18>
    Then the reply is D5 4B 01 01 <size in 12/14 = 12> 01 <uid=01 01 05 01 86 04 02 02> <pmm=03 00 4B 02 4F 49 8A 8A> <unasked_system_code:0..2=> 90 00 (erratum U-4, U-7)

  @id:examples/felica-poll @acr122u:appendix-2 @covers:example/felica-poll
  Scenario: FeliCa example 1: poll, and ask for the system code
    Given a FeliCa tag in the field, with these samples:
      | uid    | 01 01 05 01 86 04 02 02 |
      | pmm    | 03 00 4B 02 4F 49 8A 8A |
      | system | 80 08 |
      | block0 | 00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA |
    When the host sends FF 00 00 00 09 D4 4A 01 01 00 FF FF 01 00
    Then the reply is 61 1A
    When the host sends FF C0 00 00 1A
    Then the reply is D5 4B 01 01 14 01 <uid=01 01 05 01 86 04 02 02> <pmm=03 00 4B 02 4F 49 8A 8A> <system_code=80 08> 90 00

  @id:examples/felica-no-tag @acr122u:appendix-2 @covers:example/felica-no-tag
  Scenario: FeliCa example 1: no tag is found
    Given an empty field
    When the host sends FF 00 00 00 09 D4 4A 01 01 00 FF FF 01 00
    Then the reply is 61 05
    And the host sends FF C0 00 00 05
    And the reply is D5 4B 00 90 00

  @id:examples/felica-write @acr122u:appendix-2 @covers:example/felica-write @writes
  Scenario: FeliCa example 2: write 16 bytes
    Given a FeliCa tag in the field, with these samples:
      | uid | 01 01 05 01 86 04 02 02 |
    And the FeliCa tag has service 0109
    And the tag is listed
    When the host sends FF 00 00 00 23 D4 40 01 20 08 <uid=01 01 05 01 86 04 02 02> 01 09 01 01 80 00 00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA
    Then the reply is 61 11
    When the host sends FF C0 00 00 11
    Then the reply is D5 41 00 0C 09 <uid=01 01 05 01 86 04 02 02> 00 00 90 00 (erratum U-22)
    And the host sends D4 40 01 10 06 <uid:8> 01 09 01 01 80 00
    And the reply is D5 41 00 1D 07 <uid:8> 00 00 01 00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA

  @id:examples/felica-read @acr122u:appendix-2 @covers:example/felica-read
  Scenario: FeliCa example 3: read 16 bytes
    Given a FeliCa tag in the field, with these samples:
      | uid    | 01 01 05 01 86 04 02 02 |
      | pmm    | 03 00 4B 02 4F 49 8A 8A |
      | system | 80 08 |
      | block0 | 00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA |
    And the FeliCa tag has service 0109
    And the tag is listed
    When the host sends FF 00 00 00 13 D4 40 01 10 06 <uid=01 01 05 01 86 04 02 02> 01 09 01 01 80 00
    Then the reply is 61 22
    When the host sends FF C0 00 00 22
    Then the reply is D5 41 00 1D 07 <uid=01 01 05 01 86 04 02 02> 00 00 01 <data=00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA> 90 00 (erratum U-22)
