Feature: A second chip as the target, whose host is slow to answer

  Background:
    Given the bench, because it takes a second device to play the target

  @id:slow-target/dep @pn532:7.3.8 @covers:rule/dep-exchange
  Scenario: The chip grants a DEP target more time, and waits
    Given a second chip plays a DEP target that echoes after 1000 ms
    And the host sends InJumpForDEP
    When the host starts D4 40 01 11 22
    Then the reply is nothing
    When the host waits for the answer
    Then the reply is D5 41 00 11 22

  @id:slow-target/card @pn532:7.3.8 @covers:rule/iso-dep-exchange
  Scenario: The chip grants a card more time, and waits
    Given a second chip plays a Type A card that echoes after 1000 ms
    And the host sends InListPassiveTarget
    When the host starts D4 40 01 00 B0 90 00
    Then the reply is nothing
    When the host waits for the answer
    Then the reply is D5 41 00 00 B0 90 00

  @id:slow-target/raw @pn532:7.3.9 @covers:rule/thru-has-no-protocol
  Scenario Outline: With the time-out code <code> a raw frame's answer after a second <outcome>
    Given a second chip plays a Type A card that echoes after 1000 ms
    And the host sends InListPassiveTarget
    And the host sends D4 32 02 00 0B <code>
    When the host sends D4 42 02 00 B0 90 00
    Then the reply is D5 43 00 F2 07
    When the host starts D4 42 F2 07
    And the host waits for the answer
    Then the reply is <reply>

    Examples:
      | id      | code | outcome     | reply                   |
      | late    | 0A   | is too late | D5 43 01                |
      | in-time | 0F   | is in time  | D5 43 00 02 00 B0 90 00 |

  @id:slow-target/silent @pn532:7.1 @covers:error-code/01
  Scenario Outline: A <role> that neither answers <what> nor asks for more time is timed out
    Given a second chip plays a <role> that never answers
    And the host sends <activation>
    When the host sends <command>
    Then the reply is <reply>

    Examples:
      | id            | role        | what              | activation          | command              | reply    |
      | dep-data      | DEP target  | a message         | InJumpForDEP        | D4 40 01 11          | D5 41 01 |
      | dep-psl       | DEP target  | PSL_REQ           | InJumpForPSL        | D4 4E 01 01 01       | D5 4F 01 |
      | dep-presence  | DEP target  | the presence test | InJumpForDEP        | D4 00 06             | D5 01 01 |
      | card-data     | Type A card | an APDU           | InListPassiveTarget | D4 40 01 00 B0 00 00 | D5 41 01 |
      | card-pps      | Type A card | PPS               | InListPassiveTarget | D4 4E 01 01 01       | D5 4F 01 |
      | card-presence | Type A card | the presence test | InListPassiveTarget | D4 00 06             | D5 01 01 |
