@pn532:7.3.14
Feature: The modulations and rates that the chip takes as a target

  Background:
    Given the bench, because it takes a second device to play the initiator

  @id:target/no-848 @covers:rule/target-waits
  Scenario: A FeliCa poll is answered at 424 kbps, and not at 848
    Given the host starts TgInitAsTarget
    When the initiator sends the frame 06 00 FF FF 00 00 with rate=848
    Then the initiator receives nothing
    When the initiator sends the frame 06 00 FF FF 00 00 with rate=424
    Then the initiator receives 12 01 <nfcid2:8> <pad:8>

  @id:target/no-type-b @pn532:7.3.19 @covers:rule/target-raw-frames
  Scenario: A target that was activated as Type A does not hear a Type B frame
    Given an initiator looks for a Type A card with RATS=no
    And the initiator sends the frame 30 00
    And the host sends TgInitAsTarget
    And the host sends TgResponseToInitiator with TgResponse=11
    And the initiator receives 11
    When the host starts TgGetInitiatorCommand
    And the initiator sends the frame 05 00 00 with type=B
    Then the initiator receives nothing
    When the host listens for 100 ms
    Then the reply is nothing

  @id:target/start-byte @pn532:7.3.19 @covers:rule/target-raw-frames
  Scenario Outline: <what>
    Given an initiator looks for a DEP target with <options>
    And the host sends TgInitAsTarget
    When the host starts TgGetInitiatorCommand
    And the initiator sends the DEP packet D4 06 00 <data>
    And the host waits for the answer
    Then the reply is D5 89 00 <length> D4 06 00 <data>

    Examples:
      | id     | what                                                      | options     | data   | length |
      | active | In active mode at 106 kbps the start byte F0 is taken off | mode=active | 11     | 05     |
      | length | At 212 kbps a first byte F0 is the length, and stays      | rate=212    | 11*236 | F0     |
