@pn532:7.2.11
Feature: Single bytes on HSU

  Background:
    Given the bench, because what is lost depends on the board's oscillator and on the host's timing

  @id:power/edges-in-bytes @covers:rule/wake-up @hardware
  Scenario Outline: After the <edges> rising edges of <bytes>, a sleeping chip <outcome> a frame
    Given the host sends PowerDown with WakeUpEnable=10
    And the host wakes the chip with PowerDown with WakeUpEnable=10
    When the host sends the frame <bytes> and listens for 5 ms
    And the host sends the frame 00 FF 04 FC D4 00 00 5A D2 00
    Then the reply is <reply>

    Examples:
      | id   | bytes    | edges | outcome | reply                                              |
      | four | 01 40    | 4     | loses   | nothing                                            |
      | five | 01 40 80 | 5     | serves  | 00 00 FF 00 FF 00 00 00 FF 04 FC D5 01 00 5A D0 00 |
      | 55   | 55       | 5     | serves  | 00 00 FF 00 FF 00 00 00 FF 04 FC D5 01 00 5A D0 00 |

  @pn532:6.3.2.4 @id:power/awake-in-a-field @covers:rule/waiting-target-sleeps @hardware @erratum:P-35
  Scenario: A chip that waits for an initiator is awake while there is a field
    Given the bench arranges slow-to-wake
    And the host starts TgInitAsTarget
    When an initiator switches its field on
    And the initiator receives empty
    And the host sends Diagnose
    Then the reply is D5 01 00

  @pn532:6.2.1.6 @id:frames/half-a-start-code @covers:rule/any-ambles
  Scenario: FF starts no frame unless 00 came just before it
    When the host sends the frame 00 55 and listens for 5 ms
    And the host sends the frame FF 04 FC D4 00 00 5A D2 00
    Then the reply is nothing

  @pn532:6.2.1.6 @id:frames/start-code-in-data @covers:rule/any-ambles
  Scenario: A frame that comes in parts may hold a start code among its data
    When the host sends the frame 00 00 FF 06 FA D4 00 00 00 FF and listens for 5 ms
    And the host sends the frame 5A D3 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 06 FA D5 01 00 00 FF 5A D1 00
