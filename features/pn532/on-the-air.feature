@pn532:7.3.5
Feature: What the initiator commands send

  Background:
    Given the bench, because no host can hear the air

  @id:air/poll @covers:rule/polls-on-air
  Scenario Outline: The poll for <what>
    Given the bench adds <tag>
    When the bench starts recording
    And the host sends D4 4A 01 <poll>
    Then the field NbTg is 01
    And the chip has sent <frames> on the air

    Examples:
      | id     | what                  | tag                                      | poll              | frames                               |
      | type-a | a Type A tag          | a MIFARE Classic 1K with uid=01 02 04 08 | 00                | 26; 93 20; 93 70 01 02 04 08 0F      |
      | by-uid | a known UID           | a MIFARE Classic 1K with uid=01 02 04 08 | 00 01 02 04 08    | 52; ...; 93 70 01 02 04 08 0F        |
      | type-b | an application family | an ISO 14443-4 Type B tag with afi=21    | 03 21             | 05 21 00/08; 1D <pupi:4> 00 ?? 01 01 |
      | felica | a FeliCa system       | a FeliCa tag with system=12 34           | 01 00 12 34 01 03 | 06 00 12 34 01 03                    |
      | jewel  | a Jewel               | a Topaz                                  | 04                | 26; 78 00*6 <crc:0..2>               |

  @id:air/triple-uid @covers:rule/list-type-a @covers:rule/list-by-uid
  Scenario: A UID of three cascade levels
    Given the bench adds an ISO 14443-4 Type A tag with uid=01 02 03 04 05 06 07 08 09 0A, ats=05 75 80 70 02
    When the host sends D4 4A 01 00 88 01 02 03 88 04 05 06 07 08 09 0A
    Then the reply is D5 4B 01 01 <sens_res:2> 20 0A 01 02 03 04 05 06 07 08 09 0A 05 75 80 70 02

  @id:air/felica-time-out @covers:rule/list-felica
  Scenario Outline: A FeliCa poll with the time slot number <id> waits 2.42 ms and 1.21 ms for each slot
    Given the host sends D4 32 05 00 00 00
    When the bench starts recording
    And the host sends D4 4A 01 01 00 FF FF 00 <id>
    Then the recording has lasted <least> to <most> ms

    Examples:
      | id | least | most |
      | 00 | 4     | 5    |
      | 0F | 22    | 24   |

  @id:air/damaged-poll @covers:rule/polls-on-air @covers:rule/last-error
  Scenario Outline: A poll for <tag> lists nothing under <cause>
    Given <tag> in the field
    And the bench arranges <cause>
    When the host sends D4 4A 01 <poll>
    Then the reply is D5 4B 00
    When the host sends GetGeneralStatus
    Then the reply is D5 05 <error> 00 00 80 (assumed)

    Examples:
      | id            | tag                       | poll              | cause            | error |
      | bcc           | a Type 2 tag              | 00                | bad-bcc          | 23    |
      | bit-count     | a Type 2 tag              | 00                | bad-bit-count    | 04    |
      | felica-crc    | a FeliCa tag              | 01 00 FF FF 00 00 | bad-crc          | 02    |
      | felica-length | a FeliCa tag              | 01 00 FF FF 00 00 | malformed-answer | 13    |
      | type-b        | an ISO 14443-4 Type B tag | 03 00             | malformed-answer | 13    |
      | jewel         | a Topaz                   | 04                | bad-crc          | 02    |
      | hot           | a Type 2 tag              | 00                | overheated       | 0D    |
      | no-antenna    | a Type 2 tag              | 00                | open-antenna     | 00-01 |

  @id:air/attribute-request @pn532:7.3.3 @covers:rule/atr-req-contents
  Scenario Outline: ATR_REQ <what>
    Given the bench adds a DEP peer with nfcid2=01 FE 22 33 44 55 66 77
    And the host sends SetParameters with Flags=<flags>
    When the bench starts recording
    And the host sends D4 56 <parameters>
    Then the error code is 00
    And the chip has sent <frames> on the air

    Examples:
      | id          | what                                | flags | parameters                       | frames                                                                   |
      | active      | carries NFCID3i and Gi              | 34    | 01 02 06 A1*10 B1 B2             | 13 D4 00 A1*10 00 00 00 02 B1 B2                                         |
      | passive     | follows the selection at 106 kbps   | 34    | 00 00 02 A1*10                   | 26; 93 20; 93 70 <uid:5>; F0 11 D4 00 A1*10 00 00 00 00                  |
      | nfcid2      | has the target's NFCID2 at 212 kbps | 34    | 00 01 07 00 FF FF 00 00 A1*10 B1 | 06 00 FF FF 00 00; 12 D4 00 01 FE 22 33 44 55 66 77 00 00 00 00 00 02 B1 |
      | did-and-nad | announces a DID and a NAD           | 37    | 01 01 02 A1*10                   | 11 D4 00 A1*10 01 00 00 01                                               |
      | longest     | has room for 48 general bytes       | 34    | 01 01 04 B1*48                   | 41 D4 00 <random:10> 00 00 00 02 B1*48                                   |

  @id:air/in-atr @pn532:7.3.6 @covers:rule/atr-req-contents
  Scenario Outline: InATR sends <what>
    Given a DEP peer in the field
    And the tag is listed
    When the bench starts recording
    And the host sends D4 50 01 <parameters>
    Then the error code is 00
    And the chip has sent F0 <frame> on the air

    Examples:
      | id      | what           | parameters     | frame                                  |
      | both    | NFCID3i and Gi | 03 A1*10 B1 B2 | 13 D4 00 A1*10 00 00 00 02 B1 B2       |
      | nfcid3  | NFCID3i alone  | 01 A1*10       | 11 D4 00 A1*10 00 00 00 00             |
      | general | Gi alone       | 02 B1*48       | 41 D4 00 <random:10> 00 00 00 02 B1*48 |

  @id:air/selection @pn532:7.3.10 @covers:rule/deselect-actions @covers:rule/select-actions @covers:rule/release-actions
  Scenario Outline: How <what> is deselected, selected and released
    Given the bench adds <tag>
    And the host sends <activation>
    When the bench starts recording
    And the host sends InSelect
    And the host sends InDeselect
    And the host sends InDeselect
    Then the chip has sent <deselect> on the air
    When the bench starts recording
    And the host sends InSelect
    Then the reply is D5 55 00
    And the chip has sent <select> on the air
    When the bench starts recording
    And the host sends InRelease
    Then the chip has sent <release> on the air

    Examples:
      | id      | what                     | tag                                                               | activation                    | deselect       | select                                      | release        |
      | mifare  | a MIFARE card            | a MIFARE Classic 1K with uid=01 02 04 08                          | D4 4A 01 00                   | 50 00          | 26/52; ...; 93 70 01 02 04 08 0F            | 50 00          |
      | card-a  | a Type A card            | an ISO 14443-4 Type A tag with uid=01 02 04 08                    | D4 4A 01 00                   | C2             | 52; ...; 93 70 01 02 04 08 0F; E0 ??        | C2             |
      | card-b  | a Type B card            | an ISO 14443-4 Type B tag with uid=01 02 04 08                    | D4 4A 01 03 00                | CA 01          | 05 00 08; 1D 01 02 04 08 <parameters:4>     | CA 01          |
      | plain-b | a plain Type B card      | an ISO 14443-4 Type B tag with atqb=50 01020408 00000000 00 00 00 | D4 4A 01 03 00                | 50 01 02 04 08 | 05 00 08; 1D 01 02 04 08 00 ?? 00 00        | 50 01 02 04 08 |
      | felica  | a FeliCa card            | a FeliCa tag                                                      | D4 4A 01 01 00 FF FF 00 00    | nothing        | 06 00 FF FF 00 ??                           | nothing        |
      | jewel   | a Jewel                  | a Topaz                                                           | D4 4A 01 04                   | nothing        | nothing                                     | nothing        |
      | active  | an active DEP target     | a DEP peer with nfcid3=A1A1A1A1A1A1A1A1A1A1                       | D4 56 01 01 00                | 03 D4 08       | 0E D4 02 A1*10 00                           | 03 D4 0A       |
      | dep-106 | a DEP target at 106 kbps | a DEP peer with nfcid3=A1A1A1A1A1A1A1A1A1A1                       | D4 56 00 00 00                | F0 03 D4 08    | 52; ...; F0 11 D4 00 A1*10 00 00 00 00      | F0 03 D4 0A    |
      | dep-212 | a DEP target at 212 kbps | a DEP peer with nfcid2=01FEB2B2B2B2B2B2                           | D4 56 00 01 01 00 FF FF 00 00 | 03 D4 08       | 06 00 FF FF 00 ??; 11 D4 00 01 FE B2*6 00*6 | 03 D4 0A       |

  @id:air/dep-chaining @pn532:7.4.5 @covers:rule/dep-packet-size
  Scenario: A DEP message is cut into packets of 60 bytes, whatever the target could take
    Given the bench adds a DEP peer with pp=30
    And the host sends InJumpForDEP with ActPass=01, BR=01
    When the bench starts recording
    And the host sends D4 40 01 00 B0 11*58 22*60 33
    Then the reply is D5 41 00 00 B0 11*58 22*60 33
    And the chip has sent 40 D4 06 10 00 B0 11*58; 40 D4 06 11 22*60; 05 D4 06 02 33; 04 D4 06 43 on the air (erratum P-66)

  @id:air/card-chaining @pn532:7.3.8 @covers:rule/iso-dep-exchange
  Scenario: An APDU is cut to the card's frame size
    Given the bench adds an ISO 14443-4 Type A tag with ats=05 70 80 70 02
    And the host sends InListPassiveTarget
    When the bench starts recording
    And the host sends D4 40 01 00 A4 04 00 16 11*8 22*13 33
    Then the reply is D5 41 00 <status_word:2>
    And the chip has sent 12 00 A4 04 00 16 11*8; 13 22*13; 02 33 on the air

  @id:air/more-time @pn532:7.3.8 @covers:rule/iso-dep-exchange @covers:rule/dep-exchange
  Scenario Outline: The chip grants <what> more time by itself
    Given the bench adds <tag> with wtx=2
    And the host sends <activation>
    When the bench starts recording
    And the host sends D4 40 01 00 84 00 00 01
    Then the reply is D5 41 00 <answer:3..5>
    And the chip has sent <header> 00 84 00 00 01; <grant>; <grant> on the air

    Examples:
      | id   | what         | tag                       | activation          | header         | grant             |
      | card | a card       | an ISO 14443-4 Type A tag | InListPassiveTarget | 02             | F2 01-3B          |
      | peer | a DEP target | a DEP peer                | InJumpForDEP        | F0 09 D4 06 00 | F0 05 D4 06 90 01 |

  @id:air/recovery @pn532:7.3.8 @covers:rule/three-errors
  Scenario Outline: With <what> the chip rides out three errors, and gives up at the fourth
    Given <tag> in the field
    And the host sends <activation>
    When the bench arranges <cause> for 3 answers
    And the host sends D4 40 01 00 84 00 00 01
    Then the reply is D5 41 00 <answer:3..5>
    When the bench arranges <cause> for 4 answers
    And the bench starts recording
    And the host sends D4 40 01 00 84 00 00 01
    Then the reply is D5 41 <error>
    And the chip has sent ...; <frames> on the air
    When the host sends D4 40 01 00 84 00 00 01
    Then the error code is 00

    Examples:
      | id        | what               | tag                       | activation          | cause            | error | frames         |
      | crc       | a card's wrong CRC | an ISO 14443-4 Type A tag | InListPassiveTarget | bad-crc          | 02    | B3; B3; B3; C2 |
      | silence   | a card's silence   | an ISO 14443-4 Type A tag | InListPassiveTarget | mute-target      | 01    | B3; B3; B3; C2 |
      | malformed | a card's wrong PCB | an ISO 14443-4 Type A tag | InListPassiveTarget | malformed-answer | 13    | C2             |

    @assumed
    Examples:
      | id            | what                     | tag        | activation   | cause            | error | frames                      |
      | dep-crc       | a DEP target's wrong CRC | a DEP peer | InJumpForDEP | bad-crc          | 02    | F0 04 D4 06 51; F0 03 D4 08 |
      | dep-silence   | a DEP target's silence   | a DEP peer | InJumpForDEP | mute-target      | 01    | F0 04 D4 06 80; F0 03 D4 08 |
      | dep-malformed | a DEP target's wrong PFB | a DEP peer | InJumpForDEP | malformed-answer | 13    | F0 04 D4 06 51; F0 03 D4 08 |

  @id:air/card-time-out @pn532:7.3.8 @covers:rule/iso-dep-exchange @erratum:P-50
  Scenario: A card is waited for as long as its ATS says
    Given the bench adds an ISO 14443-4 Type A tag with ats=05 75 80 80 02
    And the host sends InListPassiveTarget
    When the bench arranges mute-target for 1 answer
    And the bench starts recording
    And the host sends D4 40 01 00 84 00 00 01
    Then the recording has lasted 77 to 82 ms

  @id:air/damaged-mifare @pn532:7.3.8 @covers:rule/mifare-commands @writes
  Scenario Outline: <what> is not reported as done
    Given a MIFARE Classic in the field
    And block 4 is authenticated with key A
    When the bench arranges <cause>
    And the host sends D4 40 01 <request>
    Then the reply is D5 41 <error>

    Examples:
      | id         | what                                        | cause              | request                | error |
      | mute-write | A write that gets no ACK                    | mute-target        | A0 04 00*16            | 01    |
      | mute-key   | An authentication that gets no challenge    | mute-target        | 60 04 <key> <uid[-4:]> | 01/14 |
      | misheard   | An authentication with a misheard challenge | misheard-challenge | 60 04 <key> <uid[-4:]> | 14    |
      | short-read | A read of the wrong length                  | malformed-answer   | 30 04                  | 13    |

  @id:air/type-b-limits @pn532:7.3.8 @covers:rule/iso-dep-exchange
  Scenario: A Type B card's frame size and waiting time come from its ATQB
    Given the bench adds an ISO 14443-4 Type B tag with atqb=50 01020408 00000000 00 11 71
    And the host sends D4 4A 01 03 00
    When the bench starts recording
    And the host sends D4 40 01 00 A4 04 00 10 11*15 22
    Then the chip has sent 1A 01 00 A4 04 00 10 11*15; 0B 01 22 on the air
    When the bench arranges mute-target for 1 answer
    And the bench starts recording
    And the host sends D4 40 01 00 84 00 00 01
    Then the recording has lasted 38 to 43 ms (erratum P-50)
