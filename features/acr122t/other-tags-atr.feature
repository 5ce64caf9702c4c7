@acr122t:3.1.1
Feature: The ATR of tags that the datasheet does not name

  @id:atr/type-2 @covers:rule/card-names @covers:frame/atr-part-3
  Scenario Outline: <tag> gets the ATR of a memory card
    Given <tag> in the field
    When the host reads the ATR
    Then the reply is 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 <card_name:2> 00 00 00 00 <tck>
    And the ATR ends in its check byte
    And the reply is 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 00 03 00 00 00 00 68 (assumed)

    Examples:
      | id           | tag                   |
      | ultralight-c | a MIFARE Ultralight C |
      | ntag213      | an NTAG213            |

  @id:atr/named-by-sak @covers:rule/card-names @covers:frame/atr-part-3
  Scenario Outline: <what> is named FF and its SAK
    Given <tag> in the field
    When the host sends Set PICC Operating Parameter with parameter=<parameter>
    And the antenna is switched off and on
    Then the reader reports a card (assumed)
    And the reply is 3B 80-8F 80 01 <rest:1..16>
    And the ATR is whole
    And the reply is 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 FF <sak> 00 00 00 00 <tck> (assumed)

    Examples:
      | id     | what                               | tag                       | parameter | sak |
      | dep    | A DEP target                       | a DEP peer                | E1        | 40  |
      | no-ats | A card whose ATS was not asked for | an ISO 14443-4 Type A tag | BF        | 20  |
