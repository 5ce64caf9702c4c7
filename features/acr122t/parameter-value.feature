@acr122t:6.5
Feature: The value of the PICC operating parameter

  @id:parameter/value @covers:rule/parameter-is-kept
  Scenario: Set and Get report the value, in any of the three forms on record
    When the host sends Set PICC Operating Parameter with parameter=DF
    Then the reply is DF
    When the host sends Get PICC Operating Parameter
    Then the reply is DF
