# Generated from examples-ultralight.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122S: examples ultralight

  @id:examples/ultralight-read @acr122s:6.7.2 @covers:example/ultralight-read
  Scenario: Ultralight flow: poll, read and halt
    Given a reference has sam=none
    And a MIFARE Ultralight in the field, with these samples:
      | uid   | 04 6E 0C A1 BF 02 84 |
      | page4 | 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 |
    When the host sends 02 6F 0B 00 00 00 00 01 00 00 00 | FF 00 00 00 06 D4 32 05 00 00 01
    Then the reply is 02 80 04 00 00 00 00 01 01 00 00 | D5 33 90 00
    When the host sends 02 6F 09 00 00 00 00 01 00 00 00 | FF 00 00 00 04 D4 4A 01 00
    Then the reply is 02 80 11 00 00 00 00 01 01 00 00 | D5 4B 01 01 00 44 00 07 <uid=04 6E 0C A1 BF 02 84> 90 00
    When the host sends 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 30 04
    Then the reply is 02 80 15 00 00 00 00 01 01 00 00 | D5 41 00 <data=01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16> 90 00
    When the host sends 02 6F 08 00 00 00 00 01 00 00 00 | FF 00 00 00 03 D4 44 01
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 45 00 90 00

  @id:examples/ultralight-write @acr122s:6.7.2 @covers:example/ultralight-write @writes
  Scenario: Ultralight flow: update page 4 and read it again
    Given a reference has sam=none
    And a MIFARE Ultralight in the field, with these samples:
      | uid   | 04 6E 0C A1 BF 02 84 |
      | page4 | 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 |
    And the tag is listed
    And page 4 reads <page_4:4> <pages_5_to_7:12>
    When the host sends 02 6F 0E 00 00 00 00 01 00 00 00 | FF 00 00 00 09 D4 40 01 A2 04 AA BB CC DD
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00
    When the host sends 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 30 04
    Then the reply is 02 80 15 00 00 00 00 01 01 00 00 | D5 41 00 AA BB CC DD <pages_5_to_7=05 06 07 08 09 10 11 12 13 14 15 16> 90 00

  @id:examples/ultralight-compatible-write @acr122s:6.7.2 @covers:example/ultralight-compatible-write @writes
  Scenario: Ultralight flow: the MIFARE compatible write changes one page
    Given a reference has sam=none
    And a MIFARE Ultralight in the field, with these samples:
      | uid   | 04 6E 0C A1 BF 02 84 |
      | page4 | 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 |
    And the tag is listed
    And page 4 reads <page_4:4> <pages_5_to_7:12>
    When the host sends 02 6F 1A 00 00 00 00 01 00 00 00 | FF 00 00 00 15 D4 40 01 A0 04 AA BB CC DD 00 00 00 00 00 00 00 00 00 00 00 00
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00
    And page 4 reads AA BB CC DD <pages_5_to_7>

  @id:examples/ultralight-c-read @acr122s:6.7.3 @covers:example/ultralight-c-read
  Scenario: Ultralight C flow: poll, read and halt
    Given a reference has sam=none
    And a MIFARE Ultralight C in the field, with these samples:
      | uid   | 04 6E 0C A1 BF 02 84 |
      | page4 | 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 |
    When the host sends 02 6F 0B 00 00 00 00 01 00 00 00 | FF 00 00 00 06 D4 32 05 00 00 01
    Then the reply is 02 80 04 00 00 00 00 01 01 00 00 | D5 33 90 00
    When the host sends 02 6F 09 00 00 00 00 01 00 00 00 | FF 00 00 00 04 D4 4A 01 00
    Then the reply is 02 80 11 00 00 00 00 01 01 00 00 | D5 4B 01 01 00 44 00 07 <uid=04 6E 0C A1 BF 02 84> 90 00
    # Printed request: 02 6F 09 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 30 04
    When the host sends 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 30 04
    Then the reply is 02 80 15 00 00 00 00 01 01 00 00 | D5 41 00 <data=01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16> 90 00 (erratum S-20)
    # Printed request: 02 6F 08 00 00 00 01 00 00 00 | FF 00 00 00 03 D4 44 01
    When the host sends 02 6F 08 00 00 00 00 01 00 00 00 | FF 00 00 00 03 D4 44 01
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 45 00 90 00 (erratum S-5)

  @id:examples/ultralight-c-authentication @acr122s:6.7.3 @covers:example/ultralight-c-authentication @irreversible
  Scenario: Ultralight C flow: 3DES authentication
    Given a reference has sam=none
    And a MIFARE Ultralight C in the field, with these samples:
      | challenge | 04 77 64 89 99 74 24 67 |
    And the tag is listed
    # Printed reply: 02 80 0E 00 00 00 00 01 01 00 00 | D5 43 00 04 77 64 89 99 74 24 67 90 00
    When the host sends 02 6F 09 00 00 00 00 01 00 00 00 | FF 00 00 00 04 D4 42 1A 00
    Then the reply is 02 80 0E 00 00 00 00 01 01 00 00 | D5 43 00 AF <challenge=04 77 64 89 99 74 24 67> 90 00 (erratum S-17, S-18)
    When the host works out <answer> to the Ultralight C's <challenge>
    # Printed request: 02 6F 18 00 00 00 00 01 00 00 00 | FF 00 00 00 13 D4 42 AF 88 68 45 07 65 86 99 67 00 53 77 56 98 65 49 67
    # Printed reply: 02 80 0E 00 00 00 00 01 01 00 00 | D5 43 00 00 06 78 53 80 68 89 61 24 90 00
    # Derived: The printed answer and proof are invented and fit no key, so both are computed.
    And the host sends 02 6F 18 00 00 00 00 01 00 00 00 | FF 00 00 00 13 D4 42 AF <answer:16>
    And the Ultralight C has accepted the key
    Then the reply is 02 80 0E 00 00 00 00 01 01 00 00 | D5 43 00 00 <proof:8> 90 00 (erratum S-19)
    And <proof> shows that the Ultralight C has the same key

  @id:examples/ultralight-c-write @acr122s:6.7.3 @covers:example/ultralight-c-write @writes
  Scenario: Ultralight C flow: update page 4 and read it again
    Given a reference has sam=none
    And a MIFARE Ultralight C in the field, with these samples:
      | uid   | 04 6E 0C A1 BF 02 84 |
      | page4 | 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 |
    And the tag is listed
    And page 4 reads <page_4:4> <pages_5_to_7:12>
    # Printed request: 02 6F 0E 00 00 00 01 00 00 00 | FF 00 00 00 09 D4 40 01 A2 04 AA BB CC DD
    # Printed reply: 02 80 05 00 00 00 01 01 00 00 | D5 41 00 90 00
    When the host sends 02 6F 0E 00 00 00 00 01 00 00 00 | FF 00 00 00 09 D4 40 01 A2 04 AA BB CC DD
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00 (erratum S-5)
    # Printed request: 02 6F 0A 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 30 04
    # Printed reply: 02 80 15 00 00 00 01 01 00 00 | D5 41 00 AA BB CC DD 05 06 07 08 09 10 11 12 13 14 15 16 90 00
    When the host sends 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 30 04
    Then the reply is 02 80 15 00 00 00 00 01 01 00 00 | D5 41 00 AA BB CC DD <pages_5_to_7=05 06 07 08 09 10 11 12 13 14 15 16> 90 00 (erratum S-5)

  @id:examples/ultralight-c-compatible-write @acr122s:6.7.3 @covers:example/ultralight-c-compatible-write @writes
  Scenario: Ultralight C flow: the MIFARE compatible write changes one page
    Given a reference has sam=none
    And a MIFARE Ultralight C in the field, with these samples:
      | uid   | 04 6E 0C A1 BF 02 84 |
      | page4 | 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 |
    And the tag is listed
    And page 4 reads <page_4:4> <pages_5_to_7:12>
    # Printed request: 02 6F 1A 00 00 00 01 00 00 00 | FF 00 00 00 15 D4 40 01 A0 04 AA BB CC DD 00 00 00 00 00 00 00 00 00 00 00 00 00 00
    # Printed reply: 02 80 05 00 00 00 01 01 00 00 | D5 41 00 90 00
    When the host sends 02 6F 1A 00 00 00 00 01 00 00 00 | FF 00 00 00 15 D4 40 01 A0 04 AA BB CC DD 00 00 00 00 00 00 00 00 00 00 00 00
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00 (erratum S-5, S-21)
    And page 4 reads AA BB CC DD <pages_5_to_7>
