@acr122l:5.7
Feature: Text on the display

  Background:
    Given someone watches the reader
    And the host sends Clear LCD

  @id:lcd/two-lines @covers:rule/lcd-text-positions @erratum:L-22
  Scenario Outline: Font set <id> has its lines at 00 and 40
    When the host sends LCD Display ASCII with option=<option>, position=00, message=41 43 52 31 32 32 4C
    And the host sends LCD Display ASCII with option=<option>, position=43, message=72 65 61 64 79
    Then the reply is 90 00
    And the display shows "ACR122L", "   ready"
    And the display's type is normal

    Examples:
      | id | option |
      | A  | 00     |
      | B  | 10     |

  @id:lcd/four-lines @covers:rule/lcd-text-positions @erratum:L-22
  Scenario: Font set C has its lines at 00, 20, 40 and 60
    When the host sends LCD Display ASCII with option=20, position=00, message=6F 6E 65
    And the host sends LCD Display ASCII with option=20, position=21, message=74 77 6F
    And the host sends LCD Display ASCII with option=20, position=42, message=74 68 72 65 65
    And the host sends LCD Display ASCII with option=20, position=6F, message=34
    Then the reply is 90 00
    And the display shows "one", " two", "  three", "               4"

  @id:lcd/overwrite @covers:rule/lcd-text-positions
  Scenario: Text replaces the characters under it and no others
    When the host sends LCD Display ASCII with message=30 31 32 33 34 35 36 37 38 39 41 42 43 44 45 46
    And the host sends LCD Display ASCII with position=04, message=7E 20 21
    Then the display shows "0123~ !789ABCDEF", ""

  @id:lcd/cut @covers:rule/lcd-text-cut
  Scenario: What does not fit is left out, and does not go on in the next line
    When the host sends LCD Display ASCII with position=0D, message=41 42 43 44 45 46
    Then the reply is 90 00
    And the display shows "             ABC", ""

  @id:lcd/bold @covers:rule/lcd-bold @erratum:L-21
  Scenario Outline: Option byte <id> makes font set <set> bold
    When the host sends LCD Display ASCII with option=<id>, message=42 6F 6C 64
    Then the display shows <lines>
    And the display's type is bold

    Examples:
      | id | set | lines              |
      | 01 | A   | "Bold", ""         |
      | 11 | B   | "Bold", ""         |
      | 21 | C   | "Bold", "", "", "" |

  @acr122l:5.8 @id:lcd/gb @covers:rule/lcd-gb-positions
  Scenario Outline: In GB mode a character takes two bytes and two columns, in <id> type
    When the host sends LCD Display GB with option=<option>, position=01, message=D6 D0 CE C4
    And the host sends LCD Display GB with option=<option>, position=46, message=B6 C1 BF A8 C6 F7
    Then the reply is 90 00
    And the display shows "  中文", "            读卡"
    And the display's type is <id>

    Examples:
      | id     | option |
      | normal | 00     |
      | bold   | 01     |

  @acr122l:5.8 @id:lcd/gb-full-line @covers:rule/lcd-gb-positions
  Scenario: A line takes eight GB characters
    When the host sends LCD Display GB with message=D2 BB B6 FE C8 FD CB C4 CE E5 C1 F9 C6 DF B0 CB
    Then the display shows "一二三四五六七八", ""

  @acr122l:5.6 @id:lcd/clear @covers:rule/lcd-clears-all
  Scenario: Clear LCD removes text and pixels
    Given the host sends LCD Display ASCII
    And the host sends LCD Display Graphic with line_index=1F, pixels=FF*16
    When the host sends Clear LCD
    Then the display's lit area is blank
    And the display shows "", ""
