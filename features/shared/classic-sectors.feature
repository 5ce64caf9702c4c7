@acr122s:6.7.1 @acr122t:5.2 @acr122u:classic @acr122l:5.1
Feature: The sectors of a MIFARE Classic
  The steps use the reader's own commands where it has them, and else Direct Transmit.

  @id:sectors/whole-sector @covers:rule/sector-opens-whole
  Scenario: One authentication opens every block of the sector
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    When the host authenticates block 4 with key A
    Then block 5 reads <fifth:16>
    And block 6 reads <sixth:16>
    And block 7 reads 00*6 <access_bits:4> <key_b:6>

  @id:sectors/second-closes-first @covers:rule/sector-opens-whole
  Scenario: Opening a second sector closes the first
    Given a MIFARE Classic in the field
    And key A of block 8 is known
    And block 4 is authenticated with key A
    When the host authenticates block 8 with key A
    Then block 8 reads <data:16>
    And block 4 cannot be read

  @id:sectors/uid-in-block-0 @covers:rule/classic-1k-sectors
  Scenario: Block 0 starts with the UID
    Given a MIFARE Classic in the field
    And the tag's identity is known
    And key A of block 0 is known
    When the host authenticates block 0 with key A
    Then block 0 reads <uid:*> <rest:9..12>

  @id:sectors/1k @covers:rule/classic-1k-sectors
  Scenario: The last sector of a 1K tag is blocks 60 to 63
    Given a MIFARE Classic 1K in the field
    And key A of block 60 is known
    When the host authenticates block 60 with key A
    Then block 62 reads <data:16>
    And block 63 reads 00*6 <rest:10>
    And block 59 cannot be read

  @id:sectors/4k @covers:rule/classic-4k-sectors
  Scenario Outline: On a 4K tag blocks <first> to <trailer> are one sector
    Given a MIFARE Classic 4K in the field
    And key A of block <first> is known
    When the host authenticates block <first> with key A
    Then block <last> reads <data:16>
    And block <trailer> reads 00*6 <rest:10>
    And block <outside> cannot be read

    Examples:
      | id | first | last | trailer | outside |
      | 31 | 124   | 126  | 127     | 128     |
      | 32 | 128   | 142  | 143     | 144     |
      | 39 | 240   | 254  | 255     | 239     |

  @id:sectors/write-one-block @covers:rule/sector-opens-whole @writes
  Scenario: A write changes its own block and no other
    Given a MIFARE Classic in the field
    And block 4 is authenticated with key A
    And block 4 reads <fourth:16>
    And block 6 reads <sixth:16>
    When block 5 is written with F0 E1 D2 C3 B4 A5 96 87 78 69 5A 4B 3C 2D 1E 0F
    Then block 5 reads F0 E1 D2 C3 B4 A5 96 87 78 69 5A 4B 3C 2D 1E 0F
    And block 4 reads <fourth:16>
    And block 6 reads <sixth:16>
