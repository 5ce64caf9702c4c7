@pn532:7.3.8
Feature: The blocks of ISO/IEC 14443-4 that the chip sends to a card

  Background:
    Given the bench, because no host can hear the air

  @id:blocks/long-answer @covers:rule/iso-dep-exchange
  Scenario Outline: The chip acknowledges each part of a long answer, <what>
    Given the bench adds an ISO 14443-4 Type A tag with ats=05 75 80 70 02, file1=<part><part><part><part>
    And the host sends SetParameters with Flags=<flags>
    And the host sends InListPassiveTarget
    When the bench starts recording
    And the host sends D4 40 01 00 B0 81 00 80
    Then the reply is D5 41 00 <part>*4 90 00
    And the chip has sent <frames> on the air

    Examples:
      | id    | what         | flags | frames                             | part                                                             |
      | plain | with no CID  | 34    | 02 00 B0 81 00 80; A3; A2          | 000102030405060708090A0B0C0D0E0F101112131415161718191A1B1C1D1E1F |
      | cid   | with its CID | 36    | 0A 01 00 B0 81 00 80; AB 01; AA 01 | 000102030405060708090A0B0C0D0E0F101112131415161718191A1B1C1D1E1F |

  @id:blocks/cid @pn532:7.2.9 @covers:rule/did
  Scenario: The CID is also in R(NAK), in S(WTX) and in the presence test
    Given the bench adds an ISO 14443-4 Type A tag with ats=05 75 80 70 02, wtx=1
    And the host sends SetParameters with Flags=36
    And the host sends InListPassiveTarget
    When the bench arranges bad-crc for 1 answer
    And the bench starts recording
    And the host sends D4 40 01 00 84 00 00 01
    Then the reply is D5 41 00 <challenge> 90 00
    When the host sends D4 00 06
    Then the reply is D5 01 00
    And the chip has sent 0A 01 00 84 00 00 01; BA 01; FA 01 01; BB 01 on the air

  @id:blocks/short-ats @covers:rule/iso-dep-exchange @covers:rule/did @erratum:P-50
  Scenario Outline: What an ATS <what> has its default
    # The defaults of ISO/IEC 14443-4: frames of 32 bytes, FWI 4 (4.8 ms), and a CID.
    Given the bench adds an ISO 14443-4 Type A tag with ats=<ats>
    And the host sends SetParameters with Flags=36
    And the host sends InListPassiveTarget
    When the bench starts recording
    And the host sends D4 40 01 00 A4 04 00 1E 11*30
    Then the chip has sent <frames> on the air
    When the bench arranges mute-target for 1 answer
    And the bench starts recording
    And the host sends D4 40 01 00 84 00 00 01
    Then the recording has lasted <time> ms

    Examples:
      | id         | what                                   | ats            | frames                                 | time     |
      | no-t0      | without T0 leaves out                  | 01             | 1A 01 00 A4 04 00 1E 11*23; 0B 01 11*7 | 4 to 9   |
      | historical | with historical bytes alone leaves out | 05 05 80 80 00 | 0A 01 00 A4 04 00 1E 11*30             | 4 to 9   |
      | tb         | with TB(1) alone leaves out            | 04 25 80 00    | 0A 01 00 A4 04 00 1E 11*30             | 77 to 82 |
      | ta         | with TA(1) alone leaves out            | 04 15 80 00    | 0A 01 00 A4 04 00 1E 11*30             | 4 to 9   |

  @id:blocks/type-a-without-cid @pn532:7.2.9 @covers:rule/did
  Scenario: A Type A card that takes a NAD but no CID gets blocks without one
    Given the bench adds an ISO 14443-4 Type A tag with ats=05 75 80 70 01
    And the host sends SetParameters with Flags=36
    And the host sends InListPassiveTarget
    When the bench starts recording
    And the host sends D4 40 01 00 84 00 00 01
    Then the chip has sent 02 00 84 00 00 01 on the air

  @id:blocks/short-sens-res @pn532:7.3.5 @covers:rule/polls-on-air
  Scenario: A tag whose SENS_RES alone is cut short is not listed
    Given a MIFARE Classic in the field
    And the host sends D4 32 05 00 00 00
    When the bench arranges bad-bit-count for 1 answer
    And the host sends D4 4A 01 00
    Then the reply is D5 4B 00

  @id:blocks/type-b-without-cid @pn532:7.2.9 @covers:rule/did
  Scenario: A Type B card that takes a NAD but no CID gets blocks without one
    Given the bench adds an ISO 14443-4 Type B tag with atqb=50 01020408 00000000 00 51 72
    And the host sends D4 4A 01 03 00
    When the bench starts recording
    And the host sends D4 40 01 00 84 00 00 01
    Then the chip has sent 02 00 84 00 00 01 on the air

  @id:blocks/damaged-activation @pn532:7.3.5 @covers:rule/polls-on-air
  Scenario Outline: A card whose <what> is not listed
    Given the bench adds <tag> with uid=01 02 04 08
    And the host sends D4 32 05 00 00 00
    When the bench arranges <cause> after <good> good ones
    And the host sends D4 4A 01 <poll>
    Then the reply is D5 4B 00
    When the host sends GetGeneralStatus
    Then the field Err is <error> (assumed)

    Examples:
      | id        | what                           | tag                       | poll  | cause            | good | error |
      | short-uid | UID is cut short               | a MIFARE Classic 1K       | 00    | bad-bit-count    | 1    | 04    |
      | no-sak    | SAK does not come              | a MIFARE Classic 1K       | 00    | mute-target      | 2    | 00-01 |
      | no-ats    | ATS does not come              | an ISO 14443-4 Type A tag | 00    | mute-target      | 3    | 00-01 |
      | bad-ats   | ATS has a wrong length         | an ISO 14443-4 Type A tag | 00    | malformed-answer | 3    | 13    |
      | no-attrib | answer to ATTRIB does not come | an ISO 14443-4 Type B tag | 03 00 | mute-target      | 1    | 00-01 |

  @id:blocks/wrong-answer @pn532:7.1 @covers:error-code/13
  Scenario Outline: A malformed answer to <what> is a wrong format
    Given <tag> in the field
    And the host sends <first>
    And the host sends D4 32 05 00 00 00
    When the bench arranges malformed-answer
    And the host sends <command>
    Then the error code is 13

    Examples:
      | id  | what               | tag                       | first               | command                 |
      | pps | PPS                | an ISO 14443-4 Type A tag | InListPassiveTarget | D4 4E 01 00 00          |
      | psl | PSL_REQ            | a DEP peer                | InJumpForPSL        | D4 4E 01 01 01          |
      | atr | ATR_REQ            | a DEP peer                | InListPassiveTarget | D4 50 01 00             |
      | cid | a block with a CID | an ISO 14443-4 Type B tag | D4 4A 01 03 00      | D4 40 01 00 84 00 00 01 |

  @id:blocks/damaged-wake-up @pn532:7.3.12 @covers:error-code/02
  Scenario: A Type B card whose ATQB is damaged has not disappeared
    Given an ISO 14443-4 Type B tag in the field
    And the tag is listed
    And the host sends InDeselect
    When the bench arranges bad-crc
    And the host sends InSelect
    Then the reply is D5 55 02
