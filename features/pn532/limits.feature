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
