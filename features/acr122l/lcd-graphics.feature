@acr122l:5.10
Feature: Pixels, scrolling, contrast and backlight

  Background:
    Given someone watches the reader
    And the host sends Clear LCD

  @acr122l:5.9 @id:lcd/pixels @covers:rule/lcd-pixels
  Scenario Outline: <name>
    When the host sends LCD Display Graphic with line_index=<line>, pixels=<pixels>
    Then the reply is 90 00
    And the display's lit area is <area>

    Examples:
      | id           | name                                                  | line | pixels      | area                                             |
      | top-left     | The highest bit of a row's first byte is its left end | 00   | F0          | columns 0 to 3 of rows 0 to 0                    |
      | bottom-right | The lowest bit of its 16th byte is its right end      | 1F   | 00*14 03 FF | columns 118 to 127 of rows 31 to 31              |
      | runs-on      | 128 bytes fill eight rows                             | 04   | FF*128      | columns 0 to 127 of rows 4 to 11 (erratum L-31)  |
      | last-rows    | Bytes beyond the last row are left out                | 1E   | FF*48       | columns 0 to 127 of rows 30 to 31 (erratum L-31) |

  @acr122l:5.9 @id:lcd/pixels-replace @covers:rule/lcd-pixels
  Scenario: A clear bit turns its pixel off
    When the host sends LCD Display Graphic with line_index=08, pixels=FF FF FF
    And the host sends LCD Display Graphic with line_index=08, pixels=00 0F
    Then the display's lit area is columns 12 to 23 of rows 8 to 8

  @id:lcd/scroll @covers:rule/lcd-scroll-window
  Scenario Outline: Direction <direction> scrolls the window <id>
    Given the host sends LCD Display Graphic with line_index=08, pixels=00 00 00 F0
    When the host sends Scroll LCD with x=02, y=04, width=08, height=10, speed=41, direction=<direction>
    Then the reply is 90 00
    And the display's scrolling is <id>
    And the display's scrolling window is columns 16 to 79 of rows 4 to 19

    Examples:
      | id    | direction |
      | right | 00        |
      | left  | 01        |
      | down  | 02        |
      | up    | 03        |

  @id:lcd/scroll-speed @covers:rule/lcd-scroll-speed @erratum:L-24
  Scenario Outline: Speed byte <id> moves <step> pixels every <period> units
    Given the bench, because the datasheet does not say how long a unit is
    When the host sends Scroll LCD with speed=<id>
    Then the display's scrolling step is <step>
    And the display's scrolling period is <period>

    Examples:
      | id | step | period |
      | 0F | 15   | 1      |
      | 1E | 14   | 3      |
      | 2D | 13   | 5      |
      | 3C | 12   | 7      |
      | 4B | 11   | 17     |
      | 5A | 10   | 19     |
      | 69 | 9    | 21     |
      | 78 | 8    | 23     |
      | 87 | 7    | 129    |
      | 96 | 6    | 131    |
      | A5 | 5    | 133    |
      | B4 | 4    | 135    |
      | C3 | 3    | 145    |
      | D2 | 2    | 147    |
      | E1 | 1    | 149    |
      | F1 | 1    | 151    |

  @id:lcd/scroll-moves @covers:rule/lcd-scroll-window @assumed
  Scenario Outline: One step <id> moves what is in the window by its pixels
    # With the reference's unit of 10 ms, a step of period 17 falls within 250 ms and a second does not.
    Given the bench, because the datasheet does not say how long a unit is
    And the host sends LCD Display Graphic with line_index=08, pixels=00 00 00 F0
    When the host sends Scroll LCD with x=02, y=04, width=08, height=10, speed=43, direction=<direction>
    And the host listens for 250 ms
    Then the display's lit area is <area>

    Examples:
      | id    | direction | area                              |
      | right | 00        | columns 27 to 30 of rows 8 to 8   |
      | left  | 01        | columns 21 to 24 of rows 8 to 8   |
      | down  | 02        | columns 24 to 27 of rows 11 to 11 |
      | up    | 03        | columns 24 to 27 of rows 5 to 5   |

  @acr122l:5.11 @id:lcd/pause @covers:rule/lcd-pause-and-resume
  Scenario: Scrolling pauses where it is, and goes on with the same command
    Given the host sends LCD Display ASCII
    And the host sends Scroll LCD with width=10, height=10, speed=31
    And the host listens for 500 ms
    When the host sends Pause LCD Scrolling
    Then the display's scrolling is paused
    And the display's picture is moved
    When the host sends Scroll LCD with width=10, height=10, speed=31
    Then the display's scrolling is right
    And the display's picture is moved

  @acr122l:5.12 @id:lcd/stop @covers:rule/lcd-stop-restores
  Scenario: Stopping puts the picture back
    Given the host sends LCD Display Graphic with line_index=08, pixels=FF FF
    And the host sends Scroll LCD with width=10, height=20, speed=31
    And the host listens for 500 ms
    When the host sends Stop LCD Scrolling
    Then the display's scrolling is stopped
    And the display's lit area is columns 0 to 15 of rows 8 to 8

  @acr122l:5.13 @id:lcd/contrast @covers:rule/lcd-contrast-is-set
  Scenario: The contrast goes from its highest value to its lowest
    Given the host sends LCD Display ASCII
    When the host sends LCD Contrast Control with contrast=0F
    Then the display's contrast is 0F
    When the host sends LCD Contrast Control with contrast=00
    Then the display's contrast is 00

  @acr122l:5.14 @id:lcd/backlight @covers:rule/lcd-backlight-is-set
  Scenario: The backlight goes on and off
    When the host sends LCD Backlight Control with backlight=FF
    Then the display's backlight is on
    When the host sends LCD Backlight Control with backlight=00
    Then the display's backlight is off
