@acr122t:3.1.1
Feature: The ATR tells which tag the reader has found

  @id:atr/card-name @covers:rule/card-names @covers:frame/atr-part-3
  Scenario Outline: A <tag> has card name <name>
    Given a <tag> in the field
    When the host reads the ATR
    Then the reply is 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 <name> 00 00 00 00 <tck>

    Examples:
      | id         | tag               | name  | tck |
      | 4k         | MIFARE Classic 4K | 00 02 | 69  |
      | ultralight | MIFARE Ultralight | 00 03 | 68  |
      | mini       | MIFARE Mini       | 00 26 | 4D  |
      | topaz-512  | Topaz 512         | F0 04 | 9F  |

  @id:atr/felica-424 @covers:rule/card-names
  Scenario: A FeliCa tag found at 424 kbps has card name F0 12
    Given a FeliCa tag in the field
    When the host sends Set PICC Operating Parameter with parameter=F7
    And the antenna is switched off and on
    Then the reader reports a card
    And the reply is 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 F0 12 00 00 00 00 89

  @id:atr/unknown-tag @covers:rule/card-names
  Scenario: A tag of no listed type is named FF and its SAK
    Given the bench, because no kind of tag that a host can ask for has an unlisted SAK
    And a MIFARE Classic 1K in the field, with these samples:
      | sak | 88 |
    When the host reads the ATR
    Then the reply is 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 FF 88 00 00 00 00 1C

  @acr122t:3.1.2 @id:atr/type-a @covers:rule/atr-of-type-a @covers:frame/atr-part-4
  Scenario: The ATR of a Type A card is made from its ATS
    Given an ISO 14443-4 Type A tag in the field
    And the tag's identity is known
    When the host reads the ATR
    Then the ATR carries the tag's ATS, or its historical bytes

  @acr122t:3.1.2 @id:atr/type-b @covers:rule/atr-of-type-b @erratum:T-9
  Scenario: The ATR of a Type B card is made from its ATQB
    Given an ISO 14443-4 Type B tag in the field
    And the tag's identity is known
    When the host reads the ATR
    Then the reply is 3B 8C 80 01 50 <uid:4> <application_data:4> <protocol_info:3> <tck>
    And the ATR ends in its check byte

  @acr122t:3.1 @id:atr/no-tag @covers:rule/atr-on-detection
  Scenario: There is no ATR without a tag
    Given an empty field
    Then the reader reports no card

  @acr122t:3.1 @id:atr/arrival @covers:rule/atr-on-detection
  Scenario: The reader sees a tag leave and come
    Given a MIFARE Classic 1K in the field
    When the tag is removed
    Then the reader reports no card
    When a MIFARE Classic 1K is placed in the field
    Then the reader reports a card
