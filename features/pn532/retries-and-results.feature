@in-reader
Feature: Retries, and what a search leaves behind

  @id:rf/retries-accepted @pn532:7.3.1 @covers:rule/exchange-retries
  Scenario: A number of retries for MaxRtyCOM is accepted
    When the host sends D4 32 04 02
    Then the reply is D5 33

  @id:general-status/error-without-target @pn532:7.2.3 @covers:rule/last-error
  Scenario: The status gives the error of an activation that found no target
    Given an empty field
    When the host sends InJumpForDEP
    Then the reply is D5 57 <error in 01-3F>
    When the host sends GetGeneralStatus
    Then the reply is D5 05 <error> 00-01 00 <sam>

  @id:auto-poll/active-attributes @pn532:7.3.13 @covers:rule/auto-poll-data
  Scenario Outline: The data of the type <id> end with the target's ATR_RES
    Given a DEP peer in the field
    And the DEP peer's attributes are known
    When the host sends D4 60 01 01 <id>
    Then the field AutoPollTargetData1 is <before:0..21> <nfcid3:10> 00 <bs> <br> <to> <pp> <gt:0..47>

    Examples:
      | id |
      | 80 |
      | 81 |
      | 82 |
