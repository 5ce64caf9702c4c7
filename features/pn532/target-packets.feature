@pn532:7.3.16 @hardware
Feature: The packets and blocks of the target role, byte by byte

  Background:
    Given the bench, because it takes a second device to play the initiator

  @id:target/psl @pn532:7.3.14 @covers:rule/target-automatic-answers @erratum:P-65
  Scenario Outline: <what> leaves the rates at <rates>
    Given an initiator looks for a DEP target
    And the host sends TgInitAsTarget
    When the initiator sends the DEP packet D4 04 <request>
    Then the initiator receives <answer>
    When the host sends TgGetTargetStatus
    Then the reply is D5 8B 01 <rates>

    Examples:
      | id          | what                                 | request  | answer   | rates |
      | long-frames | A PSL_REQ that offers long frames    | 00 11 03 | D5 05 00 | 21    |
      | 848-in      | A PSL_REQ for 848 kbps to the chip   | 00 18 00 | nothing  | 00    |
      | 848-out     | A PSL_REQ for 848 kbps from the chip | 00 03 00 | nothing  | 00    |
      | other-did   | A PSL_REQ with another DID           | 01 09 00 | nothing  | 00    |

  @id:target/out-of-place @covers:rule/target-automatic-answers
  Scenario Outline: The chip does not answer <what>
    Given an initiator looks for a <role>
    And the host sends TgInitAsTarget
    And the initiator sends <before>
    When the initiator sends <request>
    Then the initiator receives nothing

    Examples:
      | id           | what                                 | role                     | before                        | request                                           |
      | second-psl   | a second PSL_REQ                     | DEP target               | the DEP packet D4 04 00 00 00 | the DEP packet D4 04 00 09 00                     |
      | late-psl     | a PSL_REQ after data                 | DEP target               | the DEP packet D4 06 10 11    | the DEP packet D4 04 00 09 00                     |
      | other-dsl    | a DSL_REQ with another DID           | DEP target with DID=yes  | the DEP packet D4 06 84 01    | the DEP packet D4 08 02                           |
      | early-ack    | an ACK while it owes an answer       | DEP target               | the DEP packet D4 06 00 11    | the DEP packet D4 06 41                           |
      | ack-in-chain | an ACK while the initiator chains    | DEP target               | the DEP packet D4 06 10 11    | the DEP packet D4 06 41                           |
      | no-start     | a packet without its start byte      | DEP target               | the DEP packet D4 06 80       | the frame F1 04 D4 06 80                          |
      | other-rate   | a packet at another rate             | DEP target               | the DEP packet D4 06 80       | the frame 04 D4 06 80 with rate=212               |
      | released     | a packet after RLS_REQ               | DEP target               | the DEP packet D4 0A          | the DEP packet D4 06 80                           |
      | unpolled     | an ATR_REQ after DSL_REQ and no poll | DEP target with rate=212 | the DEP packet D4 08          | the DEP packet D4 00 01 FE A2 A3 A4 A5 A6 A7 00*6 |

    @pn532:4 @covers:rule/picc-protocol
    Examples:
      | id         | what                             | role        | before             | request            |
      | second-pps | a second PPS                     | Type A card | the frame D0 11 00 | the frame D0 11 00 |
      | pps-848    | a PPS for 848 kbps from the chip | Type A card | the frame B2       | the frame D0 11 0C |
      | bad-pps    | a PPS with a wrong PPS0          | Type A card | the frame B2       | the frame D0 22 00 |

  @id:target/picc-blocks @pn532:4 @covers:rule/picc-protocol
  Scenario Outline: The emulated card answers <what>
    Given an initiator looks for a <role>
    And the host sends TgInitAsTarget
    And the initiator sends the frame <before>
    When the initiator sends the frame <frame>
    Then the initiator receives <answer>

    Examples:
      | id       | what                                 | role                     | before | frame | answer |
      | deselect | S(DESELECT) with its CID             | Type A card with CID=yes | BA 01  | CA 01 | CA 01  |
      | lost     | R(NAK) for a block that it never got | Type A card              | 12 11  | B3    | A2     |

  @id:target/picc-frame-size @pn532:7.4.6 @covers:rule/picc-chaining
  Scenario: The emulated card keeps to the frame size that RATS names
    Given an initiator looks for a Type A card with RATS=no
    And the initiator sends the frame E0 21
    And the host sends TgInitAsTarget
    And the initiator sends the frame 0A 01 00 B0 00 00 20
    And the host sends TgGetData
    And the host starts TgSetData with DataOut=11*32 90 00
    When the initiator sends the frame FA 01 07
    Then the initiator receives 1A 01 11*28

  @id:target/overflow @pn532:4 @covers:error-code/0E
  Scenario: Nothing of an APDU that is too long reaches the host, and the next one does
    Given an initiator looks for a Type A card
    And the host sends TgInitAsTarget
    When the initiator sends 11*400
    And the host sends TgGetData
    Then the reply is D5 87 0E
    When the host starts TgGetData
    Then the reply is nothing (assumed)
    When the host sends TgSetData with DataOut=67 00
    Then the initiator receives 67 00 (assumed)
    When the initiator sends 22*261
    And the host sends TgGetData
    Then the reply is D5 87 00 22*261

  @id:target/nad-counts @pn532:7.4.7 @covers:rule/payload-sizes @erratum:P-66
  Scenario Outline: As a <role> the chip counts the NAD among the 262 bytes for its host
    Given an initiator looks for a <role> with NAD=yes
    And the host sends TgInitAsTarget
    When the initiator sends 21 11*<size>
    And the host sends TgGetData
    Then the reply is D5 87 <answer>

    Examples:
      | id       | role        | size | answer       |
      | dep      | DEP target  | 262  | C0 21 11*261 |
      | picc     | Type A card | 261  | 80 21 11*261 |
      | too-long | Type A card | 262  | 0E           |

  @id:target/nad-in-answer @pn532:7.2.9 @covers:rule/target-nad @covers:rule/dep-packet-size @erratum:P-66
  Scenario: Only the first packet of an answer has the NAD, which takes the room of one byte
    Given an initiator looks for a DEP target with NAD=yes
    And the host sends TgInitAsTarget
    And the initiator sends the DEP packet D4 06 08 21 11
    And the host sends TgGetData
    And the host starts TgSetData with DataOut=12 22*59 33
    When the initiator sends the DEP packet D4 06 90 07
    Then the initiator receives D5 07 18 12 22*59
    When the initiator sends the DEP packet D4 06 41
    Then the initiator receives D5 07 01 33

  @id:target/nad-once @pn532:7.3.18 @covers:rule/target-nad @covers:rule/target-meta-data
  Scenario: After TgSetMetaData with a NAD, TgSetData has none
    Given an initiator looks for a DEP target with NAD=yes
    And the host sends TgInitAsTarget
    And the initiator sends 21 11
    And the host sends TgGetData
    When the host sends TgSetMetaData with DataOut=12 22
    And the host sends TgSetData with DataOut=33 44
    Then the initiator receives 12 22 33 44

  @id:target/deaf-to-other-rate @covers:rule/target-exchange
  Scenario: Data at another rate than the session's do not reach the host
    Given an initiator looks for a DEP target
    And the host sends TgInitAsTarget
    When the initiator sends the frame 05 D4 06 00 11 with rate=212
    And the host starts TgGetData
    Then the reply is nothing

  @id:target/like-wtx @pn532:7.1 @covers:error-code/13
  Scenario: A wrong PCB with one byte after it is a wrong format
    Given an initiator looks for a Type A card
    And the host sends TgInitAsTarget
    When the initiator sends the frame 40 01
    And the host sends TgGetData
    Then the reply is D5 87 13

  @id:target/parts @pn532:7.4.5 @covers:rule/target-more-information @erratum:P-66
  Scenario: The rest of a message comes with the next TgGetData, and only once
    Given an initiator looks for a DEP target
    And the host sends TgInitAsTarget
    When the initiator sends 11*262 22*8
    And the host sends TgGetData
    Then the reply is D5 87 40 11*262
    When the host sends TgGetData
    Then the reply is D5 87 00 22*8
    When the host starts TgGetData
    Then the reply is nothing
    When the host sends TgSetData with DataOut=33
    And the host starts TgGetData
    Then the reply is nothing

  @id:target/open-chain @pn532:7.4.5 @covers:rule/meta-chaining-in @erratum:P-66
  Scenario: 262 bytes of a message that goes on are handed over at once
    Given an initiator looks for a DEP target
    And the host sends TgInitAsTarget
    When the initiator sends 11*262 and announces more
    Then the initiator receives empty
    When the host sends TgGetData
    Then the reply is D5 87 40 11*262

  @id:target/deselected-midway @pn532:7.3.17 @covers:rule/target-set-data @erratum:P-63
  Scenario: TgSetData fails if the initiator deselects the chip before it has all the data
    Given an initiator looks for a DEP target
    And the host sends TgInitAsTarget
    And the initiator sends the DEP packet D4 06 00 11
    And the host sends TgGetData
    When the host starts TgSetData with DataOut=22*100
    Then the reply is nothing
    When the initiator sends the DEP packet D4 08
    And the host waits for the answer
    Then the reply is D5 8F 01-3F

  @id:target/woken-with-did @pn532:7.3.14 @covers:rule/target-automatic-answers
  Scenario: The chip goes on with the DID of the WUP_REQ
    Given an initiator looks for a DEP target with mode=active, DID=yes
    And the host sends TgInitAsTarget
    And the initiator deselects the chip
    When the initiator sends the DEP packet D4 02 AA 99 88 77 66 55 44 33 22 11 01
    And the initiator sends the DEP packet D4 06 84 01
    Then the initiator receives D5 07 84 01

  @id:target/raw-packets @pn532:7.3.19 @covers:rule/target-raw-frames @assumed
  Scenario Outline: At <id> kbps TgGetInitiatorCommand leaves even an attention request to the host
    Given an initiator looks for a DEP target with rate=<id>
    And the host sends TgInitAsTarget
    And the host starts TgGetInitiatorCommand
    When the initiator sends the DEP packet D4 06 80
    And the host waits for the answer
    Then the reply is D5 89 00 04 D4 06 80
    When the host sends TgResponseToInitiator with TgResponse=05 D5 07 80 5A
    Then the initiator receives D5 07 80 5A

    Examples:
      | id  |
      | 106 |
      | 212 |
