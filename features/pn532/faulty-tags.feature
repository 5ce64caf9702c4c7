@pn532:7.1
Feature: Tags that break their protocol at one point

  Background:
    Given the bench, because it takes a tag that breaks its protocol
    And the host sends D4 32 05 00 00 00

  @id:faulty/missed-block @pn532:7.3.8 @covers:rule/iso-dep-exchange
  Scenario: A block that the card has missed is sent again
    # ISO/IEC 14443-4: R(NAK) after the time-out, and the block again if R(ACK) has the other number.
    Given the bench adds an ISO 14443-4 Type A tag with ats=05 75 80 70 02
    And the host sends InListPassiveTarget
    When the bench starts recording
    And the bench arranges missed-frame
    And the host sends D4 40 01 00 84 00 00 01
    Then the reply is D5 41 00 ?? 90 00
    And the chip has sent 02 00 84 00 00 01; B2; 02 00 84 00 00 01 on the air
    When the bench starts recording
    And the bench arranges missed-frame
    And the host sends D4 40 01 00 84 00 00 01
    Then the reply is D5 41 00 ?? 90 00
    And the chip has sent 03 00 84 00 00 01; B3; 03 00 84 00 00 01 on the air

  @id:faulty/chaining @covers:error-code/13
  Scenario Outline: A card that <what> has a wrong format
    Given the bench adds an ISO 14443-4 Type A tag with ats=05 75 80 70 02
    And the host sends InListPassiveTarget
    When the bench makes the tag answer <block> with <answer>
    And the host sends D4 40 01 <apdu>
    Then the error code is 13

    Examples:
      | id           | what                             | apdu                 | block       | answer   |
      | early-answer | answers in the middle of a chain | 00 D6 00 00 50 11*80 | 12 <data:*> | 02 90 00 |
      | no-answer    | only acknowledges the last block | 00 84 00 00 01       | 02 <data:*> | A2       |

  @id:faulty/card-omits-nad @pn532:7.2.9 @covers:rule/nad
  Scenario: A card's answer without the NAD is an error
    Given the bench adds an ISO 14443-4 Type A tag with ats=05 75 80 70 03
    And the host sends SetParameters with Flags=35
    And the host sends InListPassiveTarget
    When the bench makes the tag answer 06 21 <apdu:*> with 02 90 00
    And the host sends D4 40 01 21 00 84 00 00 01
    Then the error code is 13/2E (assumed)

  @id:faulty/atr-res @pn532:7.3.6 @covers:error-code/13
  Scenario Outline: An ATR_RES <what> has a wrong format
    Given the bench adds a DEP peer
    And the host sends InListPassiveTarget
    When the bench makes the tag answer F0 ?? D4 00 <request:*> with <answer>
    And the host sends D4 50 01 00
    Then the error code is 13

    Examples:
      | id    | what                  | answer                                 |
      | short | that lacks PPt        | F0 11 D5 01 11*10 00 00 00 08          |
      | long  | with 48 general bytes | F0 42 D5 01 11*10 00 00 00 08 02 22*48 |
      | did   | with another DID      | F0 12 D5 01 11*10 05 00 00 08 00       |

  @id:faulty/dep-did @pn532:7.2.9 @covers:error-code/13
  Scenario: A DEP_RES with another DID has a wrong format
    Given the bench adds a DEP peer
    And the host sends SetParameters with Flags=36
    And the host sends InJumpForDEP
    When the bench makes the tag answer F0 ?? D4 06 <request:*> with F0 06 D5 07 04 02 11
    And the host sends D4 40 01 11
    Then the error code is 13

  @id:faulty/activation @pn532:7.3.5 @covers:rule/polls-on-air
  Scenario Outline: A tag whose <what> is not listed
    Given the bench adds <tag>
    When the bench makes the tag answer <question> with <answer>
    And the host sends D4 4A 01 <poll>
    Then the reply is D5 4B 00
    When the host sends GetGeneralStatus
    Then the field Err is <error> (assumed)

    Examples:
      | id         | what                        | tag                                         | poll  | question      | answer                          | error |
      | long-sak   | SAK has two bytes           | a MIFARE Classic 1K                         | 00    | 93 70 <uid:5> | 08 00                           | 04/13 |
      | long-atqb  | ATQB has 14 bytes           | an ISO 14443-4 Type B tag with uid=01020408 | 03 00 | 05 ?? ??      | 50 01 02 04 08 00*5 51 71 00 00 | 13    |
      | atqb-start | ATQB does not start with 50 | an ISO 14443-4 Type B tag with uid=01020408 | 03 00 | 05 ?? ??      | 51 01 02 04 08 00*5 51 71       | 13    |
      | short-rid  | answer to RID is cut short  | a Topaz                                     | 04    | 78 00*6       | 11 48 01 02 03                  | 13    |

  @id:faulty/fourth-cascade-level @pn532:7.3.5 @covers:rule/polls-on-air
  Scenario: A tag whose UID is not complete after three cascade levels is not listed
    Given the bench adds a MIFARE Classic 1K
    When the bench makes the tag answer 93/95/97 20 with 88 01 02 03 88
    And the bench makes the tag answer 93/95/97 70 88 01 02 03 88 with 04
    And the host sends D4 4A 01 00
    Then the reply is D5 4B 00
    When the host sends GetGeneralStatus
    Then the field Err is 13 (assumed)

  @id:faulty/collision-after-uid @covers:error-code/06
  Scenario: A collision in the first bit after the UID is abnormal
    Given the bench adds a MIFARE Classic 1K
    And the host sends InListPassiveTarget
    And the host sends D4 44 01
    When the bench arranges collision-in-bcc for 1 answer after 1 good one
    And the host sends D4 54 01
    Then the reply is D5 55 06

  @id:faulty/mifare @pn532:7.3.8 @covers:rule/mifare-commands @writes
  Scenario Outline: A MIFARE card that <what> has not carried the command out
    Given a MIFARE Classic 1K in the field
    And block 5 is authenticated with key A
    And block 5 is written with 01 00 00 00 FE FF FF FF 01 00 00 00 05 FA 05 FA
    When the bench makes the tag answer <question> with <answer>
    And the host sends D4 40 01 <command>
    Then the error code is 13 (assumed)

    Examples:
      | id       | what                       | command           | question    | answer       |
      | operand  | refuses an operand         | C1 05 07 00 00 00 | 07 00 00 00 | 04 in 4 bits |
      | long-ack | sends a whole frame as ACK | A0 05 11*16       | A0 05       | 0A           |

  @id:faulty/longest-raw-answer @pn532:7.3.9 @pn532:7.4.7 @covers:rule/payload-sizes
  Scenario Outline: A raw answer of <what>
    Given the bench adds a MIFARE Classic 1K
    And the host sends InListPassiveTarget
    And the host sends D4 08 63 03 <RxMode>
    When the bench makes the tag answer 30 00 with 11*<size>
    And the host sends D4 42 30 00
    Then the reply is <reply>

    Examples:
      | id           | what                                     | RxMode | size | reply                   |
      | 262          | 262 bytes is passed on                   | 80     | 262  | D5 43 00 11*262         |
      | 263          | 263 bytes does not fit                   | 80     | 263  | D5 43 07                |
      | 262-with-crc | 260 bytes is passed on with its CRC      | 00     | 260  | D5 43 00 11*260 <crc:2> |
      | 263-with-crc | 261 bytes does not fit with its CRC kept | 00     | 261  | D5 43 07                |

  @id:faulty/longest-felica-answer @pn532:7.3.8 @pn532:7.4.7 @covers:rule/payload-sizes
  Scenario: A FeliCa card's answer of 263 bytes does not fit
    Given a FeliCa tag in the field
    And the tag is listed
    When the bench makes the tag answer 02 04 with FF 11*262
    And the host sends D4 40 01 02 04
    Then the reply is D5 41 07
