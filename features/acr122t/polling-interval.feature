@acr122t:6.5 @only:acr122t
Feature: The interval of the reader's own polling

  @id:parameter/interval @covers:rule/parameter-interval
  Scenario Outline: With the parameter <parameter> a tag is found again <id> after it was last found
    Given the bench, because no rig changes a tag within one interval
    And a MIFARE Classic 1K in the field
    And the host sends Set PICC Operating Parameter with parameter=<parameter>
    When a MIFARE Classic 1K is placed in the field
    Then the reader reports a card
    When the bench starts recording
    And a MIFARE Classic 4K is placed in the field
    Then the reader reports a card
    And the recording has lasted <time> ms

    Examples:
      | id     | parameter | time       |
      | 250 ms | FF        | 200 to 300 |
      | 500 ms | DF        | 450 to 550 |
