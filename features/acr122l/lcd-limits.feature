@acr122l:5.7
Feature: The limits of the display's commands, as far as a reply shows them

  @id:lcd/limits @covers:command/<command>
  Scenario Outline: <name>
    When the host sends <apdu>
    Then the reply is <reply>

    Examples:
      | id            | name                             | command   | apdu                 | reply                |
      | 16-characters | A message may have 16 characters | lcd-ascii | FF 00 68 00 10 41*16 | 90 00                |
      | 1-character   | A message may have one character | lcd-ascii | FF 00 68 00 01 41    | 90 00                |
      | line-2-of-c   | Font set C has position 20       | lcd-ascii | FF 20 68 20 01 41    | 90 00                |
      | line-4-of-c   | Font set C has position 6F       | lcd-ascii | FF 20 68 6F 01 41    | 90 00                |
      | column-17     | No line has a 17th column        | lcd-ascii | FF 00 68 10 01 41    | 63 00 (erratum L-23) |
      | line-2-of-a   | Font set A has no position 20    | lcd-ascii | FF 00 68 20 01 41    | 63 00 (erratum L-23) |
      | line-5-of-c   | Font set C has no position 80    | lcd-ascii | FF 20 68 80 01 41    | 63 00 (erratum L-23) |

    @acr122l:5.8
    Examples:
      | id           | name                               | command | apdu                 | reply                |
      | 8-gb         | A GB message may have 16 bytes     | lcd-gb  | FF 00 69 00 10 B0*16 | 90 00                |
      | 1-gb         | A GB message may have 2 bytes      | lcd-gb  | FF 00 69 00 02 B0 A1 | 90 00                |
      | 9-gb         | A GB message may not have 18 bytes | lcd-gb  | FF 00 69 00 12 B0*18 | 63 00 (erratum L-23) |
      | line-2-of-gb | GB mode has no position 20         | lcd-gb  | FF 00 69 20 02 B0 A1 | 63 00 (erratum L-23) |

    @acr122l:5.9
    Examples:
      | id        | name                          | command     | apdu                  | reply |
      | 128-bytes | Pixel data may have 128 bytes | lcd-graphic | FF 00 6A 00 80 55*128 | 90 00 |

    @acr122l:5.10
    Examples:
      | id           | name                                | command    | apdu                             | reply                |
      | whole-window | The whole display may scroll        | lcd-scroll | FF 00 6D 00 06 00 00 10 20 01 00 | 90 00                |
      | too-wide     | A window may not be 136 pixels wide | lcd-scroll | FF 00 6D 00 06 00 00 11 20 01 00 | 63 00 (erratum L-23) |
      | too-high     | A window may not be 33 pixels high  | lcd-scroll | FF 00 6D 00 06 00 00 10 21 01 00 | 63 00 (erratum L-23) |
