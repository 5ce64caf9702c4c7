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
