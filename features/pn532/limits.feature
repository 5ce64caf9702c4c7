Feature: Lengths and bits at the edge of what a command takes

  @pn532:7.3.9 @id:limits/raw-answer @covers:rule/thru-adds-crc @erratum:P-53
  Scenario Outline: An answer of <id> bytes <outcome>
    # FAST_READ gives four bytes for each page.
    Given the bench, because few tags give so long an answer in one frame
    And an NTAG216 in the field
    And the tag is listed
    When the host sends D4 08 63 03 <RxMode>
    And the host sends D4 42 3A 00 <last>
    Then the reply is D5 43 <answer>

    Examples:
      | id  | outcome                    | RxMode | last | answer         |
      | 260 | comes back without its CRC | 80     | 40   | 00 <pages:260> |
      | 262 | comes back with its CRC    | 00     | 40   | 00 <pages:262> |
      | 264 | does not fit               | 80     | 41   | 07             |

  @id:limits/unannounced @covers:rule/unexpected-length
  Scenario Outline: <command> takes no bytes that Next does not announce
    Given a DEP peer in the field
    And the tag is listed
    When the host sends <request>
    Then the reply is <status> or a refusal (erratum P-6)

    @pn532:7.3.3
    Examples:
      | id   | command      | request                          | status   |
      | jump | InJumpForDEP | D4 56 00 01 01 00 FF FF 00 00 B1 | D5 57 10 |

    @pn532:7.3.6
    Examples:
      | id  | command | request              | status   |
      | atr | InATR   | D4 50 01 01 A1*10 B1 | D5 51 10 |

  @pn532:7.2.9 @id:limits/nad-keeps-ambles @covers:rule/no-ambles
  Scenario: fNADUsed does not take the zeros off a frame
    Given the link is HSU
    And the host sends SetParameters with Flags=35
    When the host sends the frame 00 00 FF 04 FC D4 00 00 5A D2 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 04 FC D5 01 00 5A D0 00

  @pn532:7.2.7 @id:limits/val-bit @covers:rule/gpio-validation @hardware
  Scenario: No bit of a pin stands in for the Val bit
    Given the host sends D4 0C
    And the reply is D5 0D <P3> <P7> <I0I1>
    When the host sends D4 0E 01 01
    And the host sends D4 0C
    Then the reply is D5 0D <P3> <P7> <I0I1>

  @id:limits/field-stays-off @covers:rule/<rule>
  Scenario Outline: <command> does not switch on a field that was off
    Given the bench, because no register tells of a chip that sleeps
    And the host sends D4 32 01 00
    When the host sends <request>
    Then the bench senses no field

    @pn532:7.3.11
    Examples:
      | id      | command   | request  | rule                       |
      | release | InRelease | D4 52 00 | release-switches-field-off |

    @pn532:7.2.11 @hardware
    Examples:
      | id         | command   | request   | rule                     |
      | power-down | PowerDown | PowerDown | power-down-ends-sessions |

  @pn532:7.3.8 @id:limits/mifare-time @covers:rule/mifare-commands @writes
  Scenario: An authentication and a write each end within the default time-out of 51.2 ms
    Given the bench, because a host's link is slower than what is measured
    And a MIFARE Classic in the field
    And the tag is listed
    When the bench starts recording
    And the host authenticates block 4 with key A
    And block 4 is written with 00*16
    Then the recording has lasted 0 to 103 ms

  @pn532:7.2.1 @id:limits/echo-modes @covers:rule/echo-back-test @hardware
  Scenario: The echo back test sends by its second parameter, and listens by its third
    Given the bench, because it takes a second device to play the initiator
    And the host starts D4 00 05 00 12 92
    When the initiator sends the frame 03 04 11 with rate=212
    Then the initiator receives nothing
    When the host starts D4 00 05 00 92 92
    And the initiator sends the frame 03 04 11 with rate=212
    Then the initiator receives 03 04 11
    When the host starts D4 00 05 00 A2 92
    And the initiator sends the frame 03 04 11 with rate=424
    Then the initiator receives nothing
