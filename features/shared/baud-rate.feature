@acr122s:6.2 @acr122l:5.15
Feature: Changing the communication speed

  Background:
    Given a link whose baud rate can be changed

  @id:baud/change @covers:rule/speed-change
  Scenario: The reader goes on at each new rate
    Given the LED state is 00
    When the host sends Change Communication Speed with rate=01
    Then the reply is 90 01
    And the link runs at 115200 baud
    When the host sends LED and Buzzer Control with led_control=0D
    Then the reply is 90 01
    When the host sends Change Communication Speed with rate=00
    Then the reply is 90 00
    And the link runs at 9600 baud
    When the host sends LED and Buzzer Control
    Then the reply is 90 01

  @id:baud/old-rate-is-dead @covers:rule/speed-change
  Scenario: The reader no longer hears the old rate
    Given the bench, because what a UART makes of the wrong rate is up to chance
    When the host sends Change Communication Speed with rate=01
    And the host switches to 9600 baud
    And the host sends Get Firmware Version
    Then the reply is nothing
