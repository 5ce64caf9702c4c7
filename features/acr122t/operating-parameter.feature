@acr122t:6.5
Feature: The PICC operating parameter
  The form of its reply is unsettled (T-6), so what it does to the polling is judged apart from that.

  @acr122t:6.4 @id:parameter/kept @covers:rule/parameter-is-kept @erratum:T-6
  Scenario Outline: Get returns <value> after it was set
    When the host sends Set PICC Operating Parameter with parameter=<value>
    Then the reply is <value>
    When the host sends Get PICC Operating Parameter
    Then the reply is <value>

    Examples:
      | value |
      | DF    |
      | 5F    |

  @id:parameter/default @covers:rule/parameter-default @erratum:T-6
  Scenario: The parameter starts as FF
    Given the bench, because a host cannot power a reader up
    And the device has just been powered up
    When the host sends Get PICC Operating Parameter
    Then the reply is FF

  @id:parameter/tag-types @covers:rule/parameter-tag-types
  Scenario Outline: A <tag> is detected with <only>, and skipped with <all_but>
    Given a <tag> in the field
    When the host sends Set PICC Operating Parameter with parameter=<only>
    And the antenna is switched off and on
    Then the reader reports a card
    When the host sends Set PICC Operating Parameter with parameter=<all_but>
    And the antenna is switched off and on
    Then the reader reports no card

    Examples:
      | id         | tag                    | only | all_but |
      | type-a     | Type A tag             | E1   | FE      |
      | type-b     | ISO 14443-4 Type B tag | E2   | FD      |
      | topaz      | Type 1 tag             | E4   | FB      |
      | felica-212 | FeliCa tag             | E8   | E7      |
      | felica-424 | FeliCa tag             | F0   | E7      |

  @id:parameter/polling @covers:rule/parameter-polling
  Scenario: With polling off a tag that comes is not seen, until polling is on again
    Given an empty field
    When the host sends Set PICC Operating Parameter with parameter=7F
    And a MIFARE Classic 1K is placed in the field
    Then the reader reports no card
    When the host sends Set PICC Operating Parameter with parameter=FF
    Then the reader reports a card

  @id:parameter/auto-ats @covers:rule/parameter-auto-ats @erratum:T-7
  Scenario: With Auto ATS off a Type A card has no ATS
    Given an ISO 14443-4 Type A tag in the field
    When the host sends Set PICC Operating Parameter with parameter=BF
    And the antenna is switched off and on
    Then the reader reports a card
    When the host sends Get Data with item=01
    Then the status word is 6A 81 or 63 00
