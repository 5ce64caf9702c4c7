@pn532:7.3.16 @hardware
Feature: What the chip handles by itself in the target role

  Background:
    Given the bench, because it takes a second device to play the initiator

  @id:target/rates @pn532:7.3.21 @covers:rule/target-automatic-answers @covers:rule/target-states @erratum:P-65
  Scenario Outline: As a <role> the chip changes its rates by itself
    Given an initiator looks for a <role>
    And the host sends TgInitAsTarget
    When the initiator asks for <out> kbps to the chip and <back> kbps back
    Then the initiator receives empty
    When the host sends TgGetTargetStatus
    Then the reply is D5 8B <status>
    When the initiator sends 11
    And the host sends TgGetData
    Then the reply is D5 87 00 11
    When the host sends TgSetData with DataOut=22
    Then the initiator receives 22

    Examples:
      | id   | role                        | out | back | status |
      | dep  | DEP target with mode=active | 212 | 424  | 01 12  |
      | did  | DEP target with DID=yes     | 424 | 424  | 01 22  |
      | picc | Type A card                 | 424 | 212  | 81 ??  |
      | cid  | Type A card with CID=yes    | 212 | 424  | 81 ??  |

  @id:target/states @pn532:7.4.4 @covers:rule/target-automatic-answers @covers:rule/target-life-cycle @in-reader
  Scenario Outline: As a <role> the chip is deselected, selected again and released
    Given an initiator looks for a <role>
    And the host sends TgInitAsTarget
    When the initiator deselects the chip
    And the initiator receives empty
    And the host sends TgGetTargetStatus
    Then the field State is <deselected>
    When the initiator reselects the chip
    And the initiator sends 11
    And the host sends TgGetData
    Then the reply is D5 87 00 11
    When the host sends TgGetTargetStatus
    Then the field State is <activated>
    When the host sends TgSetData with DataOut=22
    Then the initiator receives 22
    When the initiator releases the chip
    And the host sends TgGetData
    Then the reply is D5 87 29
    When the host sends TgGetTargetStatus
    Then the field State is <released>
    When the host sends TgSetData
    Then the reply is D5 8F 29 (erratum P-63)
    When the host sends D4 52 00
    And the host sends TgGetData
    Then the reply is D5 87 25 (erratum P-55)

    Examples:
      | id      | role                        | activated | deselected | released |
      | dep-106 | DEP target                  | 01        | 02         | 00       |
      | dep-212 | DEP target with rate=212    | 01        | 02         | 00       |
      | active  | DEP target with mode=active | 01        | 02         | 00       |
      | picc    | Type A card                 | 81        | 82         | 80       |

  @id:target/automatic @pn532:7.3.14 @covers:rule/target-automatic-answers
  Scenario Outline: The chip answers <what> by itself
    Given an initiator looks for a <role>
    And the host sends TgInitAsTarget
    When the initiator sends <request>
    Then the initiator receives <answer>
    When the host sends TgGetTargetStatus
    Then the field State is <state>

    Examples:
      | id        | what                 | role                    | request                       | answer   | state |
      | psl       | PSL_REQ              | DEP target              | the DEP packet D4 04 00 09 00 | D5 05 00 | 01    |
      | dsl       | DSL_REQ              | DEP target              | the DEP packet D4 08          | D5 09    | 02    |
      | rls       | RLS_REQ              | DEP target with DID=yes | the DEP packet D4 0A 01       | D5 0B 01 | 00    |
      | attention | an attention request | DEP target              | the DEP packet D4 06 80       | D5 07 80 | 01    |
      | pps       | PPS                  | Type A card             | the frame D0 11 00            | D0       | 81    |
      | short-pps | PPS without PPS1     | Type A card             | the frame D0 01               | D0       | 81    |
      | deselect  | S(DESELECT)          | Type A card             | the frame C2                  | C2       | 82    |
      | presence  | R(NAK)               | Type A card             | the frame B2                  | A3       | 81    |

  @id:target/repeats @pn532:7.3.17 @covers:rule/target-set-data
  Scenario Outline: As a <role> the chip repeats an answer that the initiator has missed
    Given an initiator looks for a <role>
    And the host sends TgInitAsTarget
    And the initiator sends 11
    And the host sends TgGetData
    And the host sends TgSetData with DataOut=22
    When the initiator sends <request>
    Then the initiator receives <answer>

    Examples:
      | id   | role        | request                 | answer      |
      | dep  | DEP target  | the DEP packet D4 06 50 | D5 07 00 22 |
      | picc | Type A card | the frame B2            | 02 22       |

  @id:target/malformed @pn532:7.1 @covers:error-code/13
  Scenario Outline: <what> is reported as a wrong format
    Given an initiator looks for a <role>
    And the host sends TgInitAsTarget
    When the initiator sends <request>
    And the host sends TgGetData
    Then the reply is D5 87 13

    Examples:
      | id     | what                       | role                    | request                       |
      | pfb    | A wrong PFB                | DEP target              | the DEP packet D4 06 E0       |
      | number | A packet out of sequence   | DEP target              | the DEP packet D4 06 02 11    |
      | did    | A packet with another DID  | DEP target with DID=yes | the DEP packet D4 06 04 02 11 |
      | length | A packet of a wrong length | DEP target              | the frame F0 07 D4 06 00 11   |
      | rate   | PSL_REQ for 848 kbps       | DEP target              | the DEP packet D4 04 00 1B 00 |
      | pcb    | A wrong PCB                | Type A card             | the frame 40                  |

  @id:target/ignored @pn532:4 @covers:rule/picc-protocol
  Scenario Outline: The emulated card does not answer <what>
    Given an initiator looks for a <role>
    And the host sends TgInitAsTarget
    When the initiator sends the frame <frame>
    Then the initiator receives nothing
    When the initiator sends 11
    And the host sends TgGetData
    Then the reply is D5 87 00 11

    Examples:
      | id        | what                         | role                     | frame                |
      | other-cid | a block for another CID      | Type A card with CID=yes | CA 02                |
      | no-cid    | a block that lacks its CID   | Type A card with CID=yes | C2                   |
      | crc       | a block with a wrong CRC     | Type A card              | C2 00 00 with CRC=no |
      | 848       | a PPS for 848 kbps           | Type A card              | D0 11 0F             |
      | stray-ack | an R(ACK) with no chain open | Type A card              | A2                   |

  @id:target/atr-again @pn532:7.3.14 @covers:rule/target-automatic-answers
  Scenario: An initiator that has missed the ATR_RES gets it again
    Given an initiator looks for a DEP target
    And the host sends TgInitAsTarget
    When the initiator sends the DEP packet D4 00 01 02 03 04 05 06 07 08 09 0A 00 00 00 00
    Then the initiator receives D5 01 AA 99 88 77 66 55 44 33 22 11 00 00 00 09 01

  @id:target/wake-up @pn532:7.3.14 @covers:rule/target-automatic-answers
  Scenario: In active mode only a WUP_REQ with its own NFCID3t wakes the chip
    Given an initiator looks for a DEP target with mode=active
    And the host sends TgInitAsTarget
    And the initiator deselects the chip
    When the initiator sends the DEP packet D4 02 AA 99 88 77 66 55 44 33 22 00 00
    Then the initiator receives nothing
    When the initiator sends the DEP packet D4 02 AA 99 88 77 66 55 44 33 22 11 01
    Then the initiator receives D5 03 01

  @id:target/halted @pn532:7.4.4 @covers:rule/target-life-cycle
  Scenario Outline: As a <role> that was deselected the chip ignores REQA
    Given an initiator looks for a <role>
    And the host sends TgInitAsTarget
    When the initiator deselects the chip
    And an initiator looks for a <role>
    Then the initiator is still waiting

    Examples:
      | id   | role        |
      | dep  | DEP target  |
      | picc | Type A card |

  @id:target/short-pps @pn532:4 @covers:rule/picc-protocol
  Scenario: A PPS without PPS1 leaves the card at 106 kbps, and a second one is ignored
    Given an initiator looks for a Type A card
    And the host sends TgInitAsTarget
    And the initiator sends the frame D0 01
    When the initiator sends the frame D0 11 05
    Then the initiator receives nothing
    When the initiator sends the frame B2
    Then the initiator receives A3

  @id:target/raw-card @pn532:7.4.3 @covers:rule/target-raw-frames @assumed
  Scenario: As a PICC too the host can take the blocks over
    Given an initiator looks for a Type A card
    And the host sends TgInitAsTarget
    And the host starts TgGetInitiatorCommand
    When the initiator sends the frame B2
    And the host waits for the answer
    Then the reply is D5 89 00 B2
    When the host sends TgResponseToInitiator with TgResponse=A2
    Then the initiator receives A2
    When the initiator sends the frame C2
    And the host listens for 10 ms
    And the host sends TgGetInitiatorCommand
    Then the reply is D5 89 00 C2
