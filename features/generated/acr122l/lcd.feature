# Generated from lcd.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122L: lcd

  @id:status/lcd-clear/success @acr122l:5.6 @covers:status/lcd-clear/success
  Scenario: Clear LCD reports: done
    When the host sends Clear LCD
    Then the reply is 90 00

  @id:status/lcd-clear/failed @acr122l:5.6 @covers:status/lcd-clear/failed
  Scenario: Clear LCD fails with data
    When the host sends FF 00 60 00 01 00
    Then the status word is 63 00 (assumed)

  @id:status/lcd-ascii/success @acr122l:5.7 @covers:status/lcd-ascii/success
  Scenario: LCD Display ASCII reports: done
    When the host sends LCD Display ASCII
    Then the reply is 90 00

  @id:status/lcd-ascii/failed @acr122l:5.7 @covers:status/lcd-ascii/failed
  Scenario: LCD Display ASCII fails with 17 characters
    When the host sends FF 00 68 00 11 41*17
    Then the status word is 63 00 (erratum L-23)

  @id:bounds/lcd-ascii/option-00 @acr122l:5.7 @covers:command/lcd-ascii
  Scenario: LCD Display ASCII accepts option 00
    When the host sends LCD Display ASCII with option=00
    Then the reply is 90 00

  @id:bounds/lcd-ascii/option-01 @acr122l:5.7 @covers:command/lcd-ascii
  Scenario: LCD Display ASCII accepts option 01
    When the host sends LCD Display ASCII with option=01
    Then the reply is 90 00

  @id:bounds/lcd-ascii/option-10 @acr122l:5.7 @covers:command/lcd-ascii
  Scenario: LCD Display ASCII accepts option 10
    When the host sends LCD Display ASCII with option=10
    Then the reply is 90 00

  @id:bounds/lcd-ascii/option-11 @acr122l:5.7 @covers:command/lcd-ascii
  Scenario: LCD Display ASCII accepts option 11
    When the host sends LCD Display ASCII with option=11
    Then the reply is 90 00

  @id:bounds/lcd-ascii/option-20 @acr122l:5.7 @covers:command/lcd-ascii
  Scenario: LCD Display ASCII accepts option 20
    When the host sends LCD Display ASCII with option=20
    Then the reply is 90 00

  @id:bounds/lcd-ascii/option-21 @acr122l:5.7 @covers:command/lcd-ascii
  Scenario: LCD Display ASCII accepts option 21
    When the host sends LCD Display ASCII with option=21
    Then the reply is 90 00

  @id:bounds/lcd-ascii/position-00 @acr122l:5.7 @covers:command/lcd-ascii
  Scenario: LCD Display ASCII accepts position 00
    When the host sends LCD Display ASCII with position=00
    Then the reply is 90 00

  @id:bounds/lcd-ascii/position-0F @acr122l:5.7 @covers:command/lcd-ascii
  Scenario: LCD Display ASCII accepts position 0F
    When the host sends LCD Display ASCII with position=0F
    Then the reply is 90 00

  @id:bounds/lcd-ascii/position-40 @acr122l:5.7 @covers:command/lcd-ascii
  Scenario: LCD Display ASCII accepts position 40
    When the host sends LCD Display ASCII with position=40
    Then the reply is 90 00

  @id:bounds/lcd-ascii/position-4F @acr122l:5.7 @covers:command/lcd-ascii
  Scenario: LCD Display ASCII accepts position 4F
    When the host sends LCD Display ASCII with position=4F
    Then the reply is 90 00

  @id:status/lcd-gb/success @acr122l:5.8 @covers:status/lcd-gb/success
  Scenario: LCD Display GB reports: done
    When the host sends LCD Display GB
    Then the reply is 90 00

  @id:status/lcd-gb/failed @acr122l:5.8 @covers:status/lcd-gb/failed
  Scenario: LCD Display GB fails with half a character
    When the host sends FF 00 69 00 03 D6 D0 CE
    Then the status word is 63 00 (erratum L-23)

  @id:bounds/lcd-gb/option-00 @acr122l:5.8 @covers:command/lcd-gb
  Scenario: LCD Display GB accepts option 00
    When the host sends LCD Display GB with option=00
    Then the reply is 90 00

  @id:bounds/lcd-gb/option-01 @acr122l:5.8 @covers:command/lcd-gb
  Scenario: LCD Display GB accepts option 01
    When the host sends LCD Display GB with option=01
    Then the reply is 90 00

  @id:bounds/lcd-gb/position-00 @acr122l:5.8 @covers:command/lcd-gb
  Scenario: LCD Display GB accepts position 00
    When the host sends LCD Display GB with position=00
    Then the reply is 90 00

  @id:bounds/lcd-gb/position-07 @acr122l:5.8 @covers:command/lcd-gb
  Scenario: LCD Display GB accepts position 07
    When the host sends LCD Display GB with position=07
    Then the reply is 90 00

  @id:bounds/lcd-gb/position-40 @acr122l:5.8 @covers:command/lcd-gb
  Scenario: LCD Display GB accepts position 40
    When the host sends LCD Display GB with position=40
    Then the reply is 90 00

  @id:bounds/lcd-gb/position-47 @acr122l:5.8 @covers:command/lcd-gb
  Scenario: LCD Display GB accepts position 47
    When the host sends LCD Display GB with position=47
    Then the reply is 90 00

  @id:bounds/lcd-gb/position-08 @acr122l:5.8 @covers:command/lcd-gb
  Scenario: LCD Display GB refuses position 08
    When the host sends LCD Display GB with position=08
    Then the reply is 63 00 (assumed)

  @id:bounds/lcd-gb/position-3F @acr122l:5.8 @covers:command/lcd-gb
  Scenario: LCD Display GB refuses position 3F
    When the host sends LCD Display GB with position=3F
    Then the reply is 63 00 (assumed)

  @id:bounds/lcd-gb/position-48 @acr122l:5.8 @covers:command/lcd-gb
  Scenario: LCD Display GB refuses position 48
    When the host sends LCD Display GB with position=48
    Then the reply is 63 00 (assumed)

  @id:status/lcd-graphic/success @acr122l:5.9 @covers:status/lcd-graphic/success
  Scenario: LCD Display Graphic reports: done
    When the host sends LCD Display Graphic
    Then the reply is 90 00

  @id:status/lcd-graphic/failed @acr122l:5.9 @covers:status/lcd-graphic/failed
  Scenario: LCD Display Graphic fails with 129 bytes
    When the host sends FF 00 6A 00 81 00*129
    Then the status word is 63 00 (erratum L-23)

  @id:bounds/lcd-graphic/line-index-00 @acr122l:5.9 @covers:command/lcd-graphic
  Scenario: LCD Display Graphic accepts line index 00
    When the host sends LCD Display Graphic with line_index=00
    Then the reply is 90 00

  @id:bounds/lcd-graphic/line-index-1F @acr122l:5.9 @covers:command/lcd-graphic
  Scenario: LCD Display Graphic accepts line index 1F
    When the host sends LCD Display Graphic with line_index=1F
    Then the reply is 90 00

  @id:bounds/lcd-graphic/line-index-20 @acr122l:5.9 @covers:command/lcd-graphic
  Scenario: LCD Display Graphic refuses line index 20
    When the host sends LCD Display Graphic with line_index=20
    Then the reply is 63 00 (assumed)

  @id:status/lcd-scroll/success @acr122l:5.10 @covers:status/lcd-scroll/success
  Scenario: Scroll LCD reports: done
    When the host sends Scroll LCD
    Then the reply is 90 00

  @id:status/lcd-scroll/failed @acr122l:5.10 @covers:status/lcd-scroll/failed
  Scenario: Scroll LCD fails with five bytes of data
    When the host sends FF 00 6D 00 05 00 00 01 01 01
    Then the status word is 63 00 (assumed)

  @id:bounds/lcd-scroll/x-00 @acr122l:5.10 @covers:command/lcd-scroll
  Scenario: Scroll LCD accepts x 00
    When the host sends Scroll LCD with x=00
    Then the reply is 90 00

  @id:bounds/lcd-scroll/x-0F @acr122l:5.10 @covers:command/lcd-scroll
  Scenario: Scroll LCD accepts x 0F
    When the host sends Scroll LCD with x=0F
    Then the reply is 90 00

  @id:bounds/lcd-scroll/x-10 @acr122l:5.10 @covers:command/lcd-scroll
  Scenario: Scroll LCD refuses x 10
    When the host sends Scroll LCD with x=10
    Then the reply is 63 00 (assumed)

  @id:bounds/lcd-scroll/y-00 @acr122l:5.10 @covers:command/lcd-scroll
  Scenario: Scroll LCD accepts y 00
    When the host sends Scroll LCD with y=00
    Then the reply is 90 00

  @id:bounds/lcd-scroll/y-1F @acr122l:5.10 @covers:command/lcd-scroll
  Scenario: Scroll LCD accepts y 1F
    When the host sends Scroll LCD with y=1F
    Then the reply is 90 00

  @id:bounds/lcd-scroll/y-20 @acr122l:5.10 @covers:command/lcd-scroll
  Scenario: Scroll LCD refuses y 20
    When the host sends Scroll LCD with y=20
    Then the reply is 63 00 (assumed)

  @id:bounds/lcd-scroll/direction-00 @acr122l:5.10 @covers:command/lcd-scroll
  Scenario: Scroll LCD accepts direction 00
    When the host sends Scroll LCD with direction=00
    Then the reply is 90 00

  @id:bounds/lcd-scroll/direction-03 @acr122l:5.10 @covers:command/lcd-scroll
  Scenario: Scroll LCD accepts direction 03
    When the host sends Scroll LCD with direction=03
    Then the reply is 90 00

  @id:status/lcd-pause/success @acr122l:5.11 @covers:status/lcd-pause/success
  Scenario: Pause LCD Scrolling reports: done
    Given the host sends Scroll LCD
    When the host sends Pause LCD Scrolling
    Then the reply is 90 00

  @id:status/lcd-pause/failed @acr122l:5.11 @covers:status/lcd-pause/failed
  Scenario: Pause LCD Scrolling fails with data
    When the host sends FF 00 6E 00 01 00
    Then the status word is 63 00 (assumed)

  @id:status/lcd-stop/success @acr122l:5.12 @covers:status/lcd-stop/success
  Scenario: Stop LCD Scrolling reports: done
    Given the host sends Scroll LCD
    When the host sends Stop LCD Scrolling
    Then the reply is 90 00

  @id:status/lcd-stop/failed @acr122l:5.12 @covers:status/lcd-stop/failed
  Scenario: Stop LCD Scrolling fails with data
    When the host sends FF 00 6F 00 01 00
    Then the status word is 63 00 (assumed)

  @id:status/lcd-contrast/success @acr122l:5.13 @covers:status/lcd-contrast/success
  Scenario: LCD Contrast Control reports: done
    When the host sends LCD Contrast Control
    Then the reply is 90 00

  @id:status/lcd-contrast/failed @acr122l:5.13 @covers:status/lcd-contrast/failed
  Scenario: LCD Contrast Control fails above 0F
    When the host sends FF 00 6C 10 00
    Then the status word is 63 00 (erratum L-23)

  @id:bounds/lcd-contrast/contrast-00 @acr122l:5.13 @covers:command/lcd-contrast
  Scenario: LCD Contrast Control accepts contrast 00
    When the host sends LCD Contrast Control with contrast=00
    Then the reply is 90 00

  @id:bounds/lcd-contrast/contrast-0F @acr122l:5.13 @covers:command/lcd-contrast
  Scenario: LCD Contrast Control accepts contrast 0F
    When the host sends LCD Contrast Control with contrast=0F
    Then the reply is 90 00

  @id:status/lcd-backlight/success @acr122l:5.14 @covers:status/lcd-backlight/success
  Scenario: LCD Backlight Control reports: done
    When the host sends LCD Backlight Control
    Then the reply is 90 00

  @id:status/lcd-backlight/failed @acr122l:5.14 @covers:status/lcd-backlight/failed
  Scenario: LCD Backlight Control fails for a value that is not listed
    When the host sends FF 00 64 01 00
    Then the status word is 63 00 (erratum L-23)

  @id:bounds/lcd-backlight/backlight-00 @acr122l:5.14 @covers:command/lcd-backlight
  Scenario: LCD Backlight Control accepts backlight 00
    When the host sends LCD Backlight Control with backlight=00
    Then the reply is 90 00

  @id:bounds/lcd-backlight/backlight-FF @acr122l:5.14 @covers:command/lcd-backlight
  Scenario: LCD Backlight Control accepts backlight FF
    When the host sends LCD Backlight Control with backlight=FF
    Then the reply is 90 00
