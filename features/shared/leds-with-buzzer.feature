@acr122s:6.4 @acr122t:6.2 @acr122u:led-buzzer @acr122l:5.2
Feature: The LEDs are set whatever the buzzer does

  @id:leds/with-buzzer @covers:rule/led-masks @covers:rule/led-state-reported
  Scenario Outline: With buzzer link <id> the LEDs still take their new state
    Given the LED state is 01
    When the host sends LED and Buzzer Control with led_control=0E, buzzer_link=<id>
    Then the reply is 90 02
    When the host sends LED and Buzzer Control with led_control=00
    Then the reply is 90 02

    Examples:
      | id |
      | 01 |
      | 02 |
      | 03 |
