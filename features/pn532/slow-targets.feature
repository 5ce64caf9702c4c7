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
