Feature: A serial reader that has just been powered up

  Background:
    Given the bench, because a host cannot power a reader up
    And the device has just been powered up

  @acr122s:6.2 @acr122l:5.15 @id:power-up/rate @covers:rule/speed-change @erratum:S-1 @erratum:L-10
  Scenario: It answers at 9600 baud
    When the host switches to 9600 baud
    And the host sends IccPowerOn
    Then the reply is 3B/3F <rest:1..32>

  @acr122s:4.0 @acr122l:5.0 @id:power-up/sam-is-off @covers:rule/power-on-first
  Scenario: Its SAM interface is off
    # The datasheet does not say how the reader answers, so only the effect is judged.
    When the host sends the frame 02 6F 09 00 00 00 00 01 00 00 00 FF 00 40 0D 04 00 00 00 00 D1 03 and listens for 200 ms
    And the host sends IccPowerOn
    And the host sends LED and Buzzer Control
    Then the reply is 90 00 or 90 02
