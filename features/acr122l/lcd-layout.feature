@acr122l:5.7
Feature: Where text and scrolling lie among the pixels

  Background:
    Given someone watches the reader
    And the host sends Clear LCD

  @id:lcd/text-cells @covers:rule/lcd-text-positions @erratum:L-22
  Scenario Outline: Spaces of font set <id> at <position> darken their own pixels
    Given the host sends LCD Display Graphic with line_index=10, pixels=FF*128
    And the host sends LCD Display Graphic with line_index=18, pixels=FF*128
    When the host sends LCD Display ASCII with option=<option>, position=<position>, message=<message>
    Then the display's lit area is <area>

    Examples:
      | id | option | position | message | area                              |
      | A  | 00     | 44       | 20*12   | columns 0 to 31 of rows 16 to 31  |
      | C  | 20     | 60       | 20*16   | columns 0 to 127 of rows 16 to 23 |

  @acr122l:5.9 @id:lcd/pixels-over-text @covers:rule/lcd-pixels @erratum:L-22
  Scenario: Pixels wipe out the text under them, and no other
    Given the host sends LCD Display ASCII with option=20, position=00, message=6F 6E 65
    And the host sends LCD Display ASCII with option=20, position=20, message=74 77 6F
    And the host sends LCD Display ASCII with option=20, position=40, message=73 69 78
    When the host sends LCD Display Graphic with line_index=08, pixels=00*128
    Then the display shows "one", "", "six", ""

  @acr122l:5.8 @id:lcd/ascii-over-gb @covers:rule/lcd-gb-positions @erratum:L-23
  Scenario: Two ASCII characters take the place of one GB character
    Given the host sends LCD Display GB with position=40, message=D2 BB B6 FE C8 FD
    When the host sends LCD Display ASCII with position=42, message=41 42
    Then the display shows "", "一AB三"

  @acr122l:5.10 @id:lcd/scroll-window-edges @covers:rule/lcd-scroll-window
  Scenario Outline: <name>
    # With the reference's unit of 10 ms, a step of period 17 falls within 250 ms and a second does not.
    Given the bench, because the datasheet does not say how long a unit is
    And the host listens for 1000 ms
    And the host sends LCD Display Graphic with line_index=<line>, pixels=<pixels>
    When the host sends Scroll LCD with x=02, y=02, width=02, height=04, speed=43, direction=01
    And the host listens for 250 ms
    Then the display's lit area is <area> (assumed)

    Examples:
      | id     | name                                | line | pixels         | area                            |
      | inside | The window's last pixel moves       | 05   | 00 00 00 01    | columns 28 to 28 of rows 5 to 5 |
      | before | The pixel left of the window stays  | 05   | 00 01          | columns 15 to 15 of rows 5 to 5 |
      | after  | The pixel right of the window stays | 05   | 00 00 00 00 80 | columns 32 to 32 of rows 5 to 5 |
      | below  | The row below the window stays      | 06   | 00 00 00 01    | columns 31 to 31 of rows 6 to 6 |

  @acr122l:5.11 @id:lcd/pause-holds @covers:rule/lcd-pause-and-resume
  Scenario: A paused picture does not move
    Given the bench, because the datasheet does not say how long a unit is
    And the host sends LCD Display Graphic with line_index=05, pixels=00 00 00 01
    And the host sends Scroll LCD with x=02, y=02, width=02, height=04, speed=43, direction=01
    And the host listens for 250 ms
    When the host sends Pause LCD Scrolling
    And the host listens for 1000 ms
    Then the display's lit area is columns 28 to 28 of rows 5 to 5 (assumed)

  @id:lcd/upper-codes @covers:command/lcd-ascii @erratum:L-22
  Scenario: A code that has no ASCII character takes one column
    When the host sends LCD Display ASCII with message=41 7F FF
    And the host sends LCD Display ASCII with position=01, message=42 43
    Then the reply is 90 00
    And the display shows "ABC", ""
