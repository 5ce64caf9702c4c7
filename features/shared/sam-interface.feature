@acr122s:4.0 @acr122l:5.0
Feature: The SAM interface carries every APDU

  @id:sam/power-on-first @covers:rule/power-on-first
  Scenario: A pseudo-APDU is not carried out while the SAM interface is off
    # The datasheet does not say how the reader answers, so only the effect is judged.
    Given the LED state is 00
    When the host sends IccPowerOff
    And the host sends the frame 02 6F 09 00 00 00 00 01 00 00 00 FF 00 40 0D 04 00 00 00 00 D1 03 and listens for 200 ms
    And the host sends IccPowerOn
    And the host sends LED and Buzzer Control
    Then the reply is 90 00 or 90 02

  @id:sam/power-on-again @covers:rule/power-on-first
  Scenario: APDUs work again once the SAM interface is back on
    Given the LED state is 00
    When the host sends IccPowerOff
    And the host sends IccPowerOn
    And the host sends LED and Buzzer Control with led_control=0D
    Then the reply is 90 01

  @acr122s:5.1 @acr122l:power-on @id:sam/same-atr @covers:command/icc-power-on
  Scenario: Each activation returns the same ATR
    When the host sends IccPowerOn
    Then the reply is <convention in 3B/3F> <rest:1..32>
    When the host sends IccPowerOff
    Then the reply is empty
    When the host sends IccPowerOn
    Then the reply is <convention> <rest:*>

  @acr122s:5.1 @acr122l:power-on @id:sam/voltage @covers:rule/sam-voltages @hardware
  Scenario Outline: IccPowerOn takes <voltage>
    When the host sends IccPowerOff
    And the host sends IccPowerOn with bPowerSelect=<id>
    Then the reply is 3B/3F <rest:1..32>

    Examples:
      | id | voltage |
      | 01 | 5 V     |
      | 02 | 3 V     |
      | 03 | 1.8 V   |

  @acr122s:6.8 @acr122u:flow @acr122l:5.17 @id:sam/pseudo-atr @covers:rule/pseudo-atr
  Scenario: With no SAM the ATR is 3B 00, and the reader works
    Given the bench, because a host cannot tell an empty socket but by this very ATR
    And a reference has sam=none
    And the LED state is 00
    When the host reads the ATR
    Then the reply is 3B 00
    When the host sends LED and Buzzer Control with led_control=0F
    Then the reply is 90 03

  @acr122s:6.8 @acr122u:flow @acr122l:5.17 @id:sam/empty-socket @covers:rule/pseudo-atr @assumed
  Scenario: An APDU for an empty socket fails
    Given the bench, because a host cannot take the SAM out
    And a reference has sam=none
    When the host sends 80 84 00 00 08
    Then the reply is 63 00
