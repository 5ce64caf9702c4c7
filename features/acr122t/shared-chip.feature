@acr122t:6.1 @assumed
Feature: The reader's own commands beside Direct Transmit
  The datasheet offers both ways to a tag, and host programs mix them.

  @id:shared-chip/session @covers:rule/pseudo-apdus-with-a-tag
  Scenario Outline: A sector stays open across <what>
    Given a MIFARE Classic in the field
    And block 4 is authenticated with key A
    And block 4 reads <data:16>
    When the host sends <command>
    Then block 4 reads <data:16>

    Examples:
      | id       | what                               | command                    |
      | status   | the chip's GetGeneralStatus        | FF 00 00 00 02 D4 04       |
      | antenna  | switching on an antenna that is on | FF 00 00 00 04 D4 32 01 01 |
      | interval | a change of the polling interval   | FF 00 51 DF 00             |

  @id:shared-chip/own-authentication @covers:rule/pseudo-apdus-with-a-tag
  Scenario: Read Binary Blocks reads a sector that the host has opened through the chip
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the host sends FF 00 00 00 04 D4 32 01 00
    When the host sends FF 00 00 00 04 D4 32 01 01
    Then the reader reports a card
    When the host sends FF 00 00 00 04 D4 4A 01 00
    Then the reply is D5 4B 01 01 <sens_res:2> <sel_res> <uid_length> <uid:uid_length> 90 00
    When the host sends FF 00 00 00 0F D4 40 01 60 04 <key> <uid[-4:]>
    And the host sends FF B0 00 04 10
    Then the reply is <data:16> 90 00

  @id:shared-chip/found-again @covers:rule/pseudo-apdus-with-a-tag
  Scenario Outline: With its polling stopped the reader selects the tag again after <what>
    Given a Type 2 tag in the field
    And page 4 reads <data:16>
    And the host sends FF 00 51 7F 00
    When the host sends <first>
    And the host sends <second>
    Then page 4 reads <data:16>

    Examples:
      | id      | what                                     | first                      | second                                    |
      | release | InRelease                                | FF 00 00 00 03 D4 52 00    | FF 00 48 00 00                            |
      | antenna | the antenna was off                      | FF 00 00 00 04 D4 32 01 00 | FF 00 00 00 04 D4 32 01 01                |
      | poll    | a poll that switched the antenna back on | FF 00 00 00 04 D4 32 01 00 | FF 00 00 00 09 D4 4A 01 01 00 FF FF 00 00 |
