# Generated from examples-iso14443-4.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122U: examples iso14443 4

  @id:examples/iso-type-a @acr122u:iso14443-4 @covers:example/iso-type-a
  Scenario: ISO 14443-4: a Type A tag at 424 kbps
    Given an ISO 14443-4 Type A tag in the field, with these samples:
      | uid    | 85 82 2F A0 |
      | atqa   | 00 08 |
      | sak    | 28 |
      | ats    | 07 77 F7 80 02 47 65 |
      | random | 62 89 99 ED C0 57 69 2B |
    And the tag offers 424 kbps
    When the host sends FF 00 00 00 04 D4 4A 01 00
    Then the reply is 61 <length=15>
    When the host sends FF C0 00 00 <length=15>
    Then the reply is D5 4B 01 01 <sens_res=00 08> <sel_res=28> <n=04> <nfcid1:n=85 82 2F A0> <ats=07 77 F7 80 02 47 65> 90 00
    When the host sends FF 00 00 00 05 D4 4E 01 02 02
    Then the reply is 61 05
    When the host sends FF C0 00 00 05
    Then the reply is D5 4F 00 90 00
    When the host sends FF 00 00 00 08 D4 40 01 00 84 00 00 08
    Then the reply is 61 <size in 07/0F = 0F>
    When the host sends FF C0 00 00 <size=0F>
    Then the reply is D5 41 00 <response:2..10=62 89 99 ED C0 57 69 2B 90 00> 90 00
    When the host sends FF 00 00 00 03 D4 44 01
    Then the reply is 61 05
    # Printed reply: D5 41 00 90 00
    When the host sends FF C0 00 00 05
    Then the reply is D5 45 00 90 00 (erratum U-2)
    When the host sends FF 00 00 00 04 D4 32 01 00
    Then the reply is 61 04
    # Derived: The step is left out. This is the PN532's answer and 90 00.
    When the host sends FF C0 00 00 04
    Then the reply is D5 33 90 00 (erratum U-6)

  @id:examples/iso-type-a-212 @acr122u:iso14443-4 @covers:example/iso-type-a-212
  Scenario: ISO 14443-4: change to 212 kbps
    Given an ISO 14443-4 Type A tag in the field, with these samples:
      | uid    | 85 82 2F A0 |
      | atqa   | 00 08 |
      | sak    | 28 |
      | ats    | 07 77 F7 80 02 47 65 |
      | random | 62 89 99 ED C0 57 69 2B |
    And the tag offers 212 kbps
    And the tag is listed
    When the host sends FF 00 00 00 05 D4 4E 01 01 01
    Then the reply is 61 05
    When the host sends FF C0 00 00 05
    Then the reply is D5 4F 00 90 00

  @id:examples/iso-type-b @acr122u:iso14443-4 @covers:example/iso-type-b
  Scenario: ISO 14443-4: a Type B tag
    Given an ISO 14443-4 Type B tag in the field, with these samples:
      | atqb   | 50 00 01 32 F4 00 00 00 00 33 81 81 |
      | attrib | 21 |
    When the host sends FF 00 00 00 05 D4 4A 01 03 00
    Then the reply is 61 <length=14>
    When the host sends FF C0 00 00 <length=14>
    Then the reply is D5 4B 01 01 50 <atqb=00 01 32 F4 00 00 00 00 33 81 81> <n=01> <attrib_res:n=21> 90 00
