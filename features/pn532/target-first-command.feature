@pn532:7.3.14 @hardware
Feature: What ends TgInitAsTarget, and what does not

  Background:
    Given the bench, because it takes a second device to play the initiator

  @id:target/first-command @covers:rule/target-waits @erratum:P-61
  Scenario Outline: <what> is a proprietary command
    Given an initiator looks for a <role>
    And the initiator sends the frame <frame>
    When the host sends TgInitAsTarget
    Then the reply is D5 8D <mode> <frame>
    When the host sends TgResponseToInitiator with TgResponse=<frame>
    Then the initiator receives <frame>

    Examples:
      | id           | what                                 | role                     | frame             | mode |
      | like-a-poll  | A FeliCa frame as long as a poll     | FeliCa card              | 06 F0 00 FF 11 22 | 12   |
      | like-atr-req | A FeliCa frame as long as an ATR_REQ | FeliCa card              | 12 06 11*16       | 12   |
      | like-dep     | A Type A frame that starts with F0   | Type A card with RATS=no | F0 01             | 00   |

  @id:target/not-addressed @covers:rule/target-waits
  Scenario Outline: <what> does not end TgInitAsTarget
    Given the host starts TgInitAsTarget
    When <approach>
    And the initiator sends the frame <frame>
    Then the initiator receives nothing
    When the host listens for 1000 ms
    Then the reply is nothing

    Examples:
      | id      | what                                  | approach                             | frame                      |
      | no-poll | A FeliCa frame with no poll before it | an initiator switches its field on   | 03 04 11 with rate=212     |
      | bad-crc | A FeliCa frame with a wrong CRC       | an initiator looks for a FeliCa card | 03 04 11 00 00 with CRC=no |

  @id:target/field-cut @covers:rule/target-waits
  Scenario Outline: As a <role> the chip forgets its selection when the field goes off
    Given the host starts TgInitAsTarget
    And an initiator looks for a <approach>
    When the initiator switches its field off
    And the initiator switches its field on
    And the initiator sends the frame <frame>
    Then the initiator receives nothing
    When the host listens for 1000 ms
    Then the reply is nothing

    Examples:
      | id     | role        | approach                 | frame    |
      | type-a | Type A card | Type A card with RATS=no | 30 04    |
      | felica | FeliCa card | FeliCa card              | 03 04 11 |

  @id:target/active-needs-atr-req @covers:rule/target-dep-activation
  Scenario: In active mode nothing but an ATR_REQ activates the chip
    Given an initiator looks for a DEP target with mode=active
    And the host sends TgInitAsTarget
    And the host starts TgInitAsTarget
    When the initiator sends the DEP packet D4 06 00*14
    Then the initiator receives nothing
    When the initiator sends the DEP packet D4 00 11*10 00*4
    Then the initiator receives D5 01 AA 99 88 77 66 55 44 33 22 11 00 00 00 09 01

  @id:target/no-antenna @covers:rule/target-waits
  Scenario: A chip whose antenna is disconnected is not found
    Given the bench arranges open-antenna
    And the host starts TgInitAsTarget
    When an initiator looks for a Type A card
    Then the initiator is still waiting

  @pn532:7.3.11 @id:target/left-waiting @covers:rule/target-life-cycle @erratum:P-55
  Scenario: A chip that leaves the target role no longer asks for time
    Given an initiator looks for a DEP target
    And the host sends TgInitAsTarget
    And the initiator sends 11
    And the host sends TgGetData
    When the host sends D4 52 00
    Then the initiator receives nothing

  @pn532:7.3.19 @id:target/raw-after-dep @covers:rule/target-raw-frames
  Scenario: After a DEP session, the frames of a proprietary one have no start byte
    Given an initiator looks for a DEP target
    And the host sends TgInitAsTarget
    And the initiator releases the chip
    And the host starts TgInitAsTarget
    When an initiator looks for a Type A card with RATS=no
    And the initiator sends the frame 30 04
    And the host waits for the answer
    And the host sends TgResponseToInitiator with TgResponse=5A*16
    Then the initiator receives 5A*16
