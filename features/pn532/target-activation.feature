@pn532:7.3.14 @hardware
Feature: TgInitAsTarget
  Unless a step says otherwise the chip has SENS_RES 04 00, NFCID1t 12 34 56, SEL_RES 60,
  NFCID2t 01 FE A2 to A7, PAD C0 to C7, the system code 12 FC, and NFCID3t AA 99 down to 11.

  @id:target/waits @covers:rule/target-waits
  Scenario Outline: With <what> the chip waits for an initiator, until it is aborted
    Given an empty field
    When the host starts TgInitAsTarget with <values>
    Then the reply is nothing
    When the host aborts the command
    Then the reply is nothing
    When the host wakes the chip with TgGetTargetStatus
    Then the reply is D5 8B 00/80 ??

    Examples:
      | id      | what                | values            |
      | passive | PassiveOnly         | Mode=01           |
      | dep     | 47 general bytes    | Mode=02, Gt=11*47 |
      | picc    | 48 historical bytes | Mode=04, Tk=22*48 |

  Rule: With an initiator

    Background:
      Given the bench, because it takes a second device to play the initiator

    @id:target/dep @covers:command/tg-init-as-target @covers:rule/target-dep-activation @covers:rule/target-states @in-reader
    Scenario Outline: An initiator activates the chip in <mode> mode at <rate> kbps
      When an initiator looks for a DEP target with mode=<mode>, rate=<rate>, Gi=B1 B2
      And the host sends TgInitAsTarget with Gt=C1 C2 C3
      Then the reply is D5 8D <activated> 13 D4 00 <nfcid3i> 00 00 00 02 B1 B2 (erratum P-61)
      And the initiator receives AA 99 88 77 66 55 44 33 22 11 00 00 00 09 03 C1 C2 C3
      When the host sends TgGetTargetStatus
      Then the reply is D5 8B 01 <rates> (erratum P-65)
      When the initiator sends 11 22
      And the host sends TgGetData
      Then the reply is D5 87 00 11 22
      When the host sends TgSetData with DataOut=33
      Then the reply is D5 8F 00
      And the initiator receives 33

      Examples:
        | id          | mode    | rate | activated | rates | nfcid3i                       |
        | passive-106 | passive | 106  | 04        | 00    | 01 02 03 04 05 06 07 08 09 0A |
        | passive-212 | passive | 212  | 16        | 11    | 01 FE A2 A3 A4 A5 A6 A7 00 00 |
        | passive-424 | passive | 424  | 26        | 22    | 01 FE A2 A3 A4 A5 A6 A7 00 00 |
        | active-106  | active  | 106  | 05        | 00    | 01 02 03 04 05 06 07 08 09 0A |
        | active-212  | active  | 212  | 15        | 11    | 01 02 03 04 05 06 07 08 09 0A |
        | active-424  | active  | 424  | 25        | 22    | 01 02 03 04 05 06 07 08 09 0A |

    @id:target/picc @pn532:4 @covers:rule/picc-activation @covers:rule/target-states
    Scenario Outline: A reader gets an ATS that ends in the historical bytes, with SEL_RES <id>
      Given the host starts TgInitAsTarget with MifareParams=44 03 A1 A2 A3 <id>, Tk=80 73 C0
      When an initiator looks for a Type A card with RATS=no
      Then the initiator receives 03 44 <id> 04 08 A1 A2 A3 (erratum P-43, P-62)
      When the initiator sends the frame E0 80
      Then the initiator receives 08 75 33 92 03 80 73 C0 (erratum P-62)
      When the host waits for the answer
      Then the reply is D5 8D 08 E0 80 (erratum P-61)
      When the host sends TgGetTargetStatus
      Then the reply is D5 8B 81 ??

      Examples:
        | id |
        | 20 |
        | 00 |

    @id:target/defaults @pn532:7.2.9 @covers:rule/default-flags
    Scenario Outline: After power-up the chip answers as a <role> by itself
      Given the device has just been powered up
      And the host wakes the chip with SAMConfiguration
      When the host starts TgInitAsTarget
      And an initiator looks for a <role>
      Then the initiator receives <answer>

      Examples:
        | id   | role        | answer                                       |
        | dep  | DEP target  | AA 99 88 77 66 55 44 33 22 11 00 00 00 09 01 |
        | picc | Type A card | 00 04 60 04 08 12 34 56 05 <ats:4>           |

    @id:target/no-emulation @pn532:7.2.9 @covers:rule/picc-flag
    Scenario: Without fISO14443-4_PICC, RATS is a command like any other
      Given the host sends SetParameters with Flags=14
      And an initiator looks for a Type A card with RATS=no
      And the initiator sends the frame E0 80
      When the host sends TgInitAsTarget
      Then the reply is D5 8D 00 E0 80 (erratum P-61)
      And the initiator receives nothing

    @id:target/felica @covers:rule/target-polling
    Scenario Outline: The polling request <request> gets <what>, and TgInitAsTarget goes on
      Given the host starts TgInitAsTarget
      When an initiator looks for a FeliCa card with request=<request>
      Then the initiator receives <answer>
      When the host listens for 1000 ms
      Then the reply is nothing

      Examples:
        | id     | request        | what                | answer                                                      |
        | any    | 00 FF FF 00 00 | NFCID2t and PAD     | 12 01 01 FE A2 A3 A4 A5 A6 A7 C0 C1 C2 C3 C4 C5 C6 C7       |
        | system | 00 12 FC 01 00 | the system code too | 14 01 01 FE A2 A3 A4 A5 A6 A7 C0 C1 C2 C3 C4 C5 C6 C7 12 FC |

    @id:target/other-system @covers:rule/target-polling @assumed
    Scenario Outline: A poll for the system <id> gets no answer
      Given the host starts TgInitAsTarget
      When an initiator looks for a FeliCa card with request=00 <id> 00 00
      Then the initiator is still waiting

      Examples:
        | id   |
        | 12FD |
        | 13FF |

    @id:target/foreign-nfcid3 @covers:rule/target-checks-nfcid3
    Scenario: At 212 kbps an ATR_REQ must carry the chip's NFCID2t and two zeros
      Given the host starts TgInitAsTarget
      And an initiator looks for a FeliCa card
      When the initiator sends the DEP packet D4 00 01 FE A2 A3 A4 A5 A6 A7 00 01 00 00 00 00
      Then the initiator receives nothing
      When the initiator sends the DEP packet D4 00 01 FE A2 A3 A4 A5 A6 A7 00 00 00 00 00 00
      Then the initiator receives nothing
      When an initiator looks for a DEP target with rate=212
      And the host waits for the answer
      Then the field ActivatedMode is 16 (erratum P-61)
      When the host sends GetGeneralStatus
      Then the field Err is 2C (assumed)

    @id:target/halt @covers:rule/target-halt
    Scenario: A halt does not end TgInitAsTarget
      Given the host starts TgInitAsTarget
      And an initiator looks for a Type A card with RATS=no
      When the initiator deselects the chip
      And the host listens for 1000 ms
      Then the reply is nothing
      When the initiator reselects the chip
      And the initiator sends the frame 30 04
      And the host waits for the answer
      Then the reply is D5 8D 00 30 04 (erratum P-61)

    @id:target/mode @covers:rule/target-modes
    Scenario Outline: With <flag> the chip ignores <what>, and waits on
      Given the host starts TgInitAsTarget with Mode=<mode>
      And <approach>
      When the initiator sends <first>
      Then the initiator receives nothing
      When the host listens for 1000 ms
      Then the reply is nothing
      When an initiator looks for a <wanted>
      And the host waits for the answer
      Then the field ActivatedMode is <activated> (erratum P-61)

      Examples:
        | id          | flag     | mode | what             | approach                                          | first                      | wanted      | activated |
        | dep-rats    | DEPOnly  | 02   | RATS             | an initiator looks for a Type A card with RATS=no | the frame E0 80            | DEP target  | 04        |
        | dep-mifare  | DEPOnly  | 02   | a MIFARE command | an initiator looks for a Type A card with RATS=no | the frame 30 04            | DEP target  | 04        |
        | dep-felica  | DEPOnly  | 02   | a FeliCa command | an initiator looks for a FeliCa card              | the frame 03 04 00         | DEP target  | 04        |
        | picc-atr    | PICCOnly | 04   | ATR_REQ          | an initiator looks for a Type A card with RATS=no | the DEP packet D4 00 00*14 | Type A card | 08        |
        | picc-mifare | PICCOnly | 04   | a MIFARE command | an initiator looks for a Type A card with RATS=no | the frame 30 04            | Type A card | 08        |

    @id:target/no-active-mode @covers:rule/target-modes
    Scenario Outline: With <flag> the chip ignores an initiator in active mode
      Given the host starts TgInitAsTarget with Mode=<id>
      When an initiator looks for a DEP target with mode=active
      Then the initiator is still waiting

      Examples:
        | id | flag        |
        | 01 | PassiveOnly |
        | 04 | PICCOnly    |

    @id:target/aborted @covers:rule/target-waits
    Scenario: After an abort the chip is no target
      Given the host starts TgInitAsTarget
      When the host aborts the command
      And an initiator looks for a DEP target
      Then the initiator is still waiting

    @id:target/general-bytes @pn532:7.3.15 @covers:rule/late-general-bytes @covers:command/tg-set-general-bytes @in-reader
    Scenario Outline: Without fAutomaticATR_RES, the ATR_RES in <id> mode waits for the host's general bytes
      Given the host sends SetParameters with Flags=30
      And an initiator looks for a DEP target with mode=<id>, Gi=B1
      When the host sends TgInitAsTarget with Gt=EE
      Then the reply is D5 8D ?? 12 D4 00 <nfcid3i:10> 00 00 00 02 B1
      When the host sends TgSetGeneralBytes with Gt=<general>
      Then the reply is D5 93 00
      And the initiator receives AA 99 88 77 66 55 44 33 22 11 00 00 00 09 03 <general>
      When the host sends TgSetGeneralBytes
      Then the reply is D5 93 01-3F (erratum P-63)

      Examples:
        | id      | general |
        | passive | C1*47   |
        | active  | C1 C2   |

    @id:target/raw @pn532:7.3.19 @covers:rule/target-raw-frames @covers:command/tg-get-initiator-command @covers:command/tg-response-to-initiator @in-reader
    Scenario Outline: The host plays <what> frame by frame
      Given an initiator looks for a <approach>
      And the initiator sends the frame <first>
      When the host sends TgInitAsTarget
      Then the reply is D5 8D <activated> <first> (erratum P-61)
      When the host sends TgResponseToInitiator with TgResponse=<answer>
      Then the reply is D5 91 00
      And the initiator receives <answer>
      When the initiator sends the frame <second>
      And the host sends TgGetInitiatorCommand
      Then the reply is D5 89 00 <second>
      When the host sends TgResponseToInitiator with TgResponse=<first>
      Then the initiator receives <first>
      When the host sends TgGetData
      Then the reply is D5 87 25
      When the initiator switches its field off
      And the host sends TgGetInitiatorCommand
      Then the reply is D5 89 29 (erratum P-63)

      @covers:rule/use-as-mifare-target
      Examples:
        | id  | what          | approach                 | activated | first | answer | second |
        | 106 | a MIFARE card | Type A card with RATS=no | 00        | 30 04 | 5A*16  | 30 08  |

      @covers:rule/use-as-felica-target
      Examples:
        | id  | what                      | approach                  | activated | first    | answer      | second      |
        | 212 | a FeliCa card at 212 kbps | FeliCa card               | 12        | 03 04 11 | 04 05 22 33 | 04 06 44 55 |
        | 424 | a FeliCa card at 424 kbps | FeliCa card with rate=424 | 22        | 03 04 11 | 04 05 22 33 | 04 06 44 55 |

    @id:target/raw-dep @pn532:7.3.20 @covers:rule/target-raw-response
    Scenario: The host can take a DEP session over, and then builds the packets itself
      Given an initiator looks for a DEP target
      And the host sends TgInitAsTarget
      And the host starts TgGetInitiatorCommand
      When the initiator sends 11 22
      And the host waits for the answer
      Then the reply is D5 89 00 06 D4 06 00 11 22 (assumed)
      When the host sends TgResponseToInitiator with TgResponse=05 D5 07 00 33
      Then the initiator receives 33 (assumed)
