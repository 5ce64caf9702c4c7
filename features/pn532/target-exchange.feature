@pn532:7.3.16 @hardware
Feature: Exchanges in the target role

  Background:
    Given the bench, because it takes a second device to play the initiator

  @id:target/exchange @covers:command/tg-get-data @covers:rule/target-exchange @covers:rule/target-set-data @in-reader
  Scenario Outline: As a <role> the chip passes three messages each way
    Given an initiator looks for a <role>
    And the host sends TgInitAsTarget
    When the initiator sends 00 B0 00 00 02
    And the host sends TgGetData
    Then the reply is D5 87 00 00 B0 00 00 02
    When the host sends TgSetData with DataOut=11 22 90 00
    Then the reply is D5 8F 00
    And the initiator receives 11 22 90 00
    When the initiator sends 01020304050607*30
    And the host sends TgGetData
    Then the reply is D5 87 00 01020304050607*30
    When the host sends TgSetData with DataOut=07060504030201*30
    Then the initiator receives 07060504030201*30
    When the initiator sends 33
    And the host sends TgGetData
    Then the reply is D5 87 00 33
    When the host sends D4 8E
    Then the reply is D5 8F 00
    And the initiator receives empty

    @covers:rule/use-passive-peers
    Examples:
      | id  | role                     |
      | dep | DEP target with rate=212 |
      | did | DEP target with DID=yes  |

    @covers:rule/use-active-peers
    Examples:
      | id     | role                        |
      | active | DEP target with mode=active |

    @covers:rule/picc-protocol
    Examples:
      | id   | role                     |
      | picc | Type A card              |
      | cid  | Type A card with CID=yes |

  @id:target/slow-host @covers:rule/target-asks-for-time
  Scenario Outline: As a <role> the chip keeps the initiator waiting for a slow host
    Given an initiator looks for a <role>
    And the host sends TgInitAsTarget
    When the host starts TgGetData
    Then the reply is nothing
    When the initiator sends 11 22
    And the host waits for the answer
    Then the reply is D5 87 00 11 22
    And the initiator is still waiting
    When the host sends TgSetData with DataOut=33
    Then the initiator receives 33

    Examples:
      | id   | role        |
      | dep  | DEP target  |
      | picc | Type A card |

  @id:target/time-extension @covers:rule/target-asks-for-time
  Scenario Outline: As a <role> the chip asks for seven times its waiting time
    Given an initiator looks for a <role>
    And the host sends TgInitAsTarget
    When the initiator sends <request>
    Then the initiator receives <extension>

    Examples:
      | id   | role        | request                       | extension   |
      | dep  | DEP target  | the DEP packet D4 06 00 11 22 | D5 07 90 07 |
      | picc | Type A card | the frame 02 11 22            | F2 07       |

  @id:target/longest @covers:rule/payload-sizes
  Scenario Outline: As a <role> the chip passes <what>
    Given an initiator looks for a <role>
    And the host sends TgInitAsTarget
    When the initiator sends <request>
    And the host sends TgGetData
    Then the reply is D5 87 00 <request>
    When the host sends TgSetData with DataOut=00*263
    Then the reply is D5 8F 10 or a refusal (erratum P-6)
    When the host sends TgSetData with DataOut=<answer>
    Then the reply is D5 8F 00
    And the initiator receives <answer>

    @pn532:7.4.7
    Examples:
      | id  | role       | what               | request                    | answer                     |
      | dep | DEP target | 262 bytes each way | 01020304050607*37 08 09 0A | 07060504030201*37 0A 09 08 |

    @pn532:7.4.6 @covers:rule/picc-chaining
    Examples:
      | id     | role        | what                     | request                         | answer                    |
      | case-2 | Type A card | a read of 256 bytes      | 00 B0 00 00 00                  | 0102030405060708*32 90 00 |
      | case-4 | Type A card | 255 bytes in and 255 out | 00 88 00 00 FF 0102030405*51 FF | 0504030201*51 90 00       |

  @id:target/long-message @pn532:7.4.5 @covers:rule/target-more-information
  Scenario: A message that does not fit one answer comes in parts, with the MI bit
    Given an initiator looks for a DEP target
    And the host sends TgInitAsTarget
    When the initiator sends 11*262 22*262 33*76
    And the host sends TgGetData
    Then the reply is D5 87 40 11*262 (erratum P-66)
    When the host sends TgGetData
    Then the reply is D5 87 40 22*262 (erratum P-66)
    When the host sends TgGetData
    Then the reply is D5 87 00 33*76
    When the host sends TgSetData with DataOut=44
    Then the initiator receives 44

  @id:target/meta-data @pn532:7.3.18 @covers:command/tg-set-meta-data @covers:rule/target-meta-data
  Scenario: TgSetMetaData and TgSetData make one answer
    Given an initiator looks for a DEP target
    And the host sends TgInitAsTarget
    And the initiator sends 01
    And the host sends TgGetData
    When the host sends TgSetMetaData with DataOut=11*262
    Then the reply is D5 95 00
    And the initiator is still waiting
    When the host sends TgSetMetaData with DataOut=22*5
    Then the reply is D5 95 00
    When the host sends TgSetData with DataOut=33*61
    Then the reply is D5 8F 00
    And the initiator receives 11*262 22*5 33*61

  @id:target/nad @pn532:7.2.9 @covers:rule/target-nad @in-reader
  Scenario Outline: As a <role> the chip hands the NAD to its host, and takes the answer's from it
    Given an initiator looks for a <role> with NAD=yes
    And the host sends TgInitAsTarget
    When the initiator sends 21 01020304050607*10
    And the host sends TgGetData
    Then the reply is D5 87 80 21 01020304050607*10 (erratum P-14)
    When the host sends D4 8E
    Then the reply is D5 8F 2E (assumed)
    When the host sends TgSetData with DataOut=12 07060504030201*10
    Then the initiator receives 12 07060504030201*10

    Examples:
      | id   | role        |
      | dep  | DEP target  |
      | picc | Type A card |

  @id:target/answer-out-of-turn @pn532:7.3.17 @covers:rule/target-set-data @erratum:P-63
  Scenario: TgSetData fails while the initiator has asked nothing
    Given an initiator looks for a DEP target
    And the host sends TgInitAsTarget
    When the host sends TgSetData
    Then the reply is D5 8F 01-3F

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
