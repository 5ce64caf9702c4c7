@pn532:7.3.8
Feature: InDataExchange

  @id:exchange/unknown-target @covers:rule/unknown-target @in-reader
  Scenario Outline: <command> for a target that was not listed gives 27
    Given a Type 2 tag in the field
    And the tag is listed
    When the host sends <bytes>
    Then the reply is <reply>
    When the host sends D4 40 01 30 00
    Then the reply is D5 41 00 <uid[:3]> <rest:13>

    Examples:
      | id       | command        | bytes          | reply                   |
      | exchange | InDataExchange | D4 40 02 30 00 | D5 41 27                |
      | zero     | Target 00      | D4 40 00 30 00 | D5 41 27                |
      | atr      | InATR          | D4 50 02 00    | D5 51 27                |
      | psl      | InPSL          | D4 4E 02 00 00 | D5 4F 27                |
      | deselect | InDeselect     | D4 44 02       | D5 45 27                |
      | select   | InSelect       | D4 54 03       | D5 55 27                |
      | release  | InRelease      | D4 52 02       | D5 53 27 (erratum P-55) |

  @id:exchange/tag-gone @covers:rule/error-has-no-data @covers:error-code/01 @in-reader
  Scenario Outline: An exchange with <tag> that has left times out
    Given <tag> in the field
    And the tag is listed
    When the tag is removed
    And the host sends D4 40 01 <request>
    Then the reply is D5 41 01

    Examples:
      | id     | tag                       | request        |
      | mifare | a Type 2 tag              | 30 00          |
      | card   | an ISO 14443-4 Type A tag | 00 84 00 00 08 |
      | jewel  | a Type 1 tag              | 01 08          |

  @id:exchange/classic-write @covers:rule/mifare-commands @writes @in-reader
  Scenario: A block that is written reads back, and its neighbour stays as it was
    Given a MIFARE Classic in the field
    And the reader's own polling is stopped
    And block 4 is authenticated with key A
    And block 4 is written with 00*16
    And block 5 reads <neighbour:16>
    When the host sends D4 40 01 A0 04 F0 E1 D2 C3 B4 A5 96 87 78 69 5A 4B 3C 2D 1E 0F
    Then the reply is D5 41 00
    And block 4 reads F0 E1 D2 C3 B4 A5 96 87 78 69 5A 4B 3C 2D 1E 0F
    And block 5 reads <neighbour>

  @id:exchange/page-write @covers:rule/mifare-commands @writes @in-reader
  Scenario Outline: <what> stores one page
    Given a Type 2 tag in the field
    And the tag is listed
    And page 5 is written with 00 00 00 00
    And page 4 reads <before:4> 00 00 00 00 <after:8>
    When the host sends D4 40 01 <request>
    Then the reply is D5 41 00
    And page 4 reads <before> C1 C2 C3 C4 <after>

    Examples:
      | id | what            | request                 |
      | a2 | A 4-byte write  | A2 05 C1 C2 C3 C4       |
      | a0 | A 16-byte write | A0 05 C1 C2 C3 C4 00*12 |

  @id:exchange/value @covers:rule/mifare-commands @writes @erratum:P-48 @in-reader
  Scenario Outline: <what> and a transfer give a block the value <value>
    Given a MIFARE Classic in the field
    And the reader's own polling is stopped
    And block 5 is authenticated with key A
    And block 5 is written with 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
    And block 6 is written with 00 00 00 00 FF FF FF FF 00 00 00 00 05 FA 05 FA
    When the host sends D4 40 01 <request>
    Then the reply is D5 41 00
    When the host sends D4 40 01 B0 06
    Then the reply is D5 41 00
    And block 6 reads <value> 00 00 <inverse> FF FF <value> 00 00 05 FA 05 FA

    Examples:
      | id        | what         | request           | value | inverse |
      | increment | An increment | C1 05 01 02 00 00 | 65 02 | 9A FD   |
      | decrement | A decrement  | C0 05 04 00 00 00 | 60 00 | 9F FF   |
      | restore   | A restore    | C2 05             | 64 00 | 9B FF   |

  @id:exchange/refused-by-tag @covers:rule/mifare-commands @writes @in-reader
  Scenario Outline: <what> is not reported as done
    Given a MIFARE Classic in the field
    And the reader's own polling is stopped
    And block 4 is authenticated with key A
    And block 4 is written with 11*16
    When the host sends D4 40 01 <request>
    Then the reply is D5 41 01-3F

    Examples:
      | id       | what                                        | request           |
      | read     | A read from another sector                  | 30 08             |
      | no-value | An increment of a block that holds no value | C1 04 01 00 00 00 |

  @id:exchange/write-unauthenticated @covers:rule/mifare-commands @writes @in-reader
  Scenario: A write without an authentication fails
    Given a MIFARE Classic in the field
    And the tag is listed
    When the host sends D4 40 01 A0 04 5A*16
    Then the reply is D5 41 01-3F

  @id:exchange/key-b @covers:rule/mifare-commands @in-reader
  Scenario: Key B authenticates
    Given a MIFARE Classic in the field
    And key B of block 4 is known
    And the tag is listed
    When the host sends D4 40 01 61 04 <key> <uid[-4:]>
    Then the reply is D5 41 00

  @id:exchange/wrong-uid @covers:rule/mifare-commands @covers:error-code/14 @in-reader
  Scenario: An authentication with the right key and another serial number fails
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the tag is listed
    When the host sends D4 40 01 60 04 <key> 4E 6F 6E 65
    Then the reply is D5 41 14

  @id:exchange/card @covers:rule/iso-dep-exchange @in-reader
  Scenario: The block numbers of an ISO/IEC 14443-4 card are the chip's business
    Given a MIFARE DESFire in the field
    And the tag is listed
    When the host sends D4 40 01 60
    Then the reply is D5 41 00 AF 04 <hardware:6>
    When the host sends D4 40 01 AF
    Then the reply is D5 41 00 AF 04 <software:6>
    When the host sends D4 40 01 AF
    Then the reply is D5 41 00 00 <serial:7> <production:7>
    When the host sends D4 42 03 60
    Then the reply is D5 43 00 03 AF 04 <hardware>

  @id:exchange/longest @covers:rule/iso-dep-exchange
  Scenario Outline: <tag> takes an APDU of 261 bytes, and gives an answer of 258
    Given <tag> in the field
    And the tag answers 00 84 00 00 00 with <random:256> 90 00
    And the host sends D4 4A 01 <poll>
    When the host sends D4 40 01 00 A4 04 00 FF 11*255 00
    Then the reply is D5 41 00 67-6F ??
    When the host sends D4 40 01 00 84 00 00 00
    Then the reply is D5 41 00 <challenge:256> 90 00

    Examples:
      | id     | tag                       | poll  |
      | type-a | an ISO 14443-4 Type A tag | 00    |
      | type-b | an ISO 14443-4 Type B tag | 03 00 |

  @id:exchange/felica @covers:rule/felica-exchange @in-reader
  Scenario: A FeliCa frame passes as it is, with its length byte
    Given a FeliCa tag in the field
    And the tag is listed
    When the host sends D4 40 01 0D 02 <uid> 01 4E 6F
    Then the reply is D5 41 00 0D 03 <uid> 01 FF FF
    When the host sends D4 40 01 0D 02 4E*8 01 4E 6F
    Then the reply is D5 41 01

  @id:exchange/jewel-erase @covers:rule/jewel-commands @writes @in-reader
  Scenario: A Jewel write with erase replaces a byte
    Given a Topaz in the field
    And the tag is listed
    When the host sends D4 40 01 53 21 C3
    Then the reply is D5 41 00 C3 or D5 41 00 (erratum P-52)
    When the host sends D4 40 01 53 21 5A
    And the host sends D4 40 01 01 21
    Then the reply is D5 41 00 5A
    When the host sends D4 40 01 00
    Then the reply is D5 41 00 <header:2> <uid> <before:29> 5A <after:86>

  @id:exchange/jewel-no-erase @covers:rule/jewel-commands @writes @irreversible @in-reader
  Scenario: A Jewel write without erase only sets bits
    Given a Topaz in the field
    And the tag is listed
    And the host sends D4 40 01 53 21 50
    When the host sends D4 40 01 1A 21 05
    Then the reply is D5 41 00 55 or D5 41 00 (erratum P-52)
    When the host sends D4 40 01 01 21
    Then the reply is D5 41 00 55

  @id:exchange/jewel-blocks @covers:rule/jewel-commands @writes @irreversible @erratum:P-51 @assumed @in-reader @not:acr122s
  Scenario: The 8-byte Jewel writes show in a segment
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends D4 40 01 55 05 10 20 30 40 50 60 70 80
    Then the reply is D5 41 00
    When the host sends D4 40 01 1C 05 01 02 03 04 05 06 07 08
    Then the reply is D5 41 00
    When the host sends D4 40 01 10 00
    Then the reply is D5 41 00 <uid> <before:36> 11 22 33 44 55 66 77 88 <after:80>

  @id:exchange/jewel-id @covers:rule/jewel-commands @erratum:P-51 @assumed @in-reader
  Scenario: The Jewel command 72 reads the header ROM and the ID
    Given a Type 1 tag in the field
    And the tag is listed
    When the host sends D4 40 01 72
    Then the reply is D5 41 00 11/12 ?? <uid>

  @id:exchange/short @covers:rule/unexpected-length @erratum:P-6 @in-reader
  Scenario Outline: <what> is refused
    Given <tag> in the field
    And the tag is listed
    When the host sends D4 40 01 <request>
    Then the chip refuses the command

    @writes
    Examples:
      | id          | what                             | tag              | request    |
      | value       | An increment with three bytes    | a MIFARE Classic | C1 05 00*3 |
      | jewel-byte  | A Jewel write with no data       | a Topaz          | 53 21      |
      | jewel-block | An 8-byte Jewel write with seven | a Topaz 512      | 55 05 00*7 |

    Examples:
      | id         | what                         | tag     | request |
      | jewel-read | A Jewel read with no address | a Topaz | 01      |

    @irreversible
    Examples:
      | id     | what                          | tag          | request |
      | mifare | A MIFARE read with no address | a Type 2 tag | 30      |
