# Generated from examples-ultralight-topaz.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122U: examples ultralight topaz

  @id:examples/ultralight-read @acr122u:ultralight @covers:example/ultralight-read
  Scenario: Ultralight: poll, read and halt
    Given a MIFARE Ultralight in the field, with these samples:
      | uid   | 04 6E 0C A1 BF 02 84 |
      | page4 | 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 |
    When the host sends FF 00 00 00 04 D4 4A 01 00
    Then the reply is 61 11
    When the host sends FF C0 00 00 11
    Then the reply is D5 4B 01 01 00 44 00 07 <uid=04 6E 0C A1 BF 02 84> 90 00
    When the host sends FF 00 00 00 05 D4 40 01 30 04
    Then the reply is 61 15
    When the host sends FF C0 00 00 15
    Then the reply is D5 41 00 <data=01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16> 90 00
    When the host sends FF 00 00 00 03 D4 44 01
    Then the reply is 61 05
    When the host sends FF C0 00 00 05
    Then the reply is D5 45 00 90 00

  @id:examples/ultralight-update @acr122u:ultralight @covers:example/ultralight-update @writes
  Scenario: Ultralight: a write of 16 bytes changes one page
    Given a MIFARE Ultralight in the field, with these samples:
      | uid   | 04 6E 0C A1 BF 02 84 |
      | page4 | 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 |
    And the tag is listed
    And page 4 reads <page_4:4> <pages_5_to_7:12>
    When the host sends FF 00 00 00 15 D4 40 01 A0 04 AA BB CC DD 00 00 00 00 00 00 00 00 00 00 00 00
    Then the reply is 61 05
    When the host sends FF C0 00 00 05
    Then the reply is D5 41 00 90 00
    When the host sends FF 00 00 00 05 D4 40 01 30 04
    Then the reply is 61 15
    When the host sends FF C0 00 00 15
    Then the reply is D5 41 00 AA BB CC DD <pages_5_to_7=05 06 07 08 09 10 11 12 13 14 15 16> 90 00 (erratum U-18)

  @id:examples/type-1-read @acr122u:type-1 @covers:example/type-1-read
  Scenario: Type 1: poll, read a byte and deselect
    Given a Type 1 tag in the field, with these samples:
      | uid    | 18 26 21 00 |
      | block1 | 18 00 00 00 00 00 00 00 |
    When the host sends FF 00 00 00 04 D4 4A 01 04
    Then the reply is 61 0C
    When the host sends FF C0 00 00 0C
    Then the reply is D5 4B 01 01 0C 00 <uid=18 26 21 00> 90 00
    When the host sends FF 00 00 00 05 D4 40 01 01 08
    Then the reply is 61 06
    When the host sends FF C0 00 00 06
    Then the reply is D5 41 00 <byte=18> 90 00 (erratum U-18)
    When the host sends FF 00 00 00 03 D4 44 01
    Then the reply is 61 05
    # Printed reply: D5 41 00 90 00
    When the host sends FF C0 00 00 05
    Then the reply is D5 45 00 90 00 (erratum U-2)

  @id:examples/type-1-update @acr122u:type-1 @covers:example/type-1-update @writes
  Scenario: Type 1: update a byte
    Given a Type 1 tag in the field
    And the tag is listed
    When the host sends FF 00 00 00 06 D4 40 01 53 08 FF
    Then the reply is 61 06
    When the host sends FF C0 00 00 06
    Then the reply is D5 41 00 FF 90 00 (erratum U-19)
    And the host sends D4 40 01 01 08
    And the reply is D5 41 00 FF
