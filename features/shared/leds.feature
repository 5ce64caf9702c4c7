@acr122s:6.4 @acr122t:6.2
Feature: LEDs and buzzer
  In the LED state bit 0 is red and bit 1 is green.

  @id:leds/masks @covers:rule/led-masks @covers:rule/led-state-reported
  Scenario Outline: From state <before>, control byte <control> leads to state <after>
    Given the LED state is <before>
    When the host sends LED and Buzzer Control with led_control=<control>
    Then the reply is 90 <after>
    When the host sends LED and Buzzer Control with led_control=00
    Then the reply is 90 <after>

    Examples:
      | id             | before | control | after |
      | no-mask-on     | 00     | 03      | 00    |
      | no-mask-off    | 03     | 00      | 03    |
      | red-on         | 00     | 07      | 01    |
      | green-on       | 00     | 0B      | 02    |
      | red-off        | 03     | 04      | 02    |
      | green-off      | 03     | 08      | 01    |
      | swap-to-green  | 01     | 0E      | 02    |
      | swap-to-red    | 02     | 0D      | 01    |

  @id:leds/state-after-blinking @covers:rule/led-state-after-blinking
  Scenario: The final state is applied after the blinking
    Given the LED state is 00
    When the host sends LED and Buzzer Control with led_control=DE, T1=01, T2=01, repetitions=01
    Then the reply is 90 02

  @id:leds/lit @covers:rule/led-masks
  Scenario: The state bits light the LEDs that they name
    Given someone watches the reader
    When the host sends LED and Buzzer Control with led_control=0D
    Then the red LED is lit
    And the green LED is dark
    When the host sends LED and Buzzer Control with led_control=0E
    Then the red LED is dark
    And the green LED is lit

  @id:leds/blinks @covers:rule/led-blink-needs-repetitions
  Scenario Outline: Control byte <control> with <repetitions> repetitions gives <red> red and <green> green blinks
    Given someone watches the reader
    And the LED state is 00
    When the host sends LED and Buzzer Control with led_control=<control>, T1=02, T2=02, repetitions=<repetitions>
    Then the reply is 90 00
    And the red LED has blinked <red> times
    And the green LED has blinked <green> times

    Examples:
      | id             | control | repetitions | red | green |
      | red            | 50      | 03          | 3   | 0     |
      | green          | A0      | 02          | 0   | 2     |
      | in-turn        | D0      | 02          | 2   | 2     |
      | no-mask        | 30      | 02          | 0   | 0     |
      | no-repetitions | F0      | 00          | 0   | 0     |

  # The ACR122T lists no buzzer, and one is optional elsewhere (T-20).
  @id:leds/buzzer @covers:rule/buzzer-link @assumed
  Scenario Outline: Buzzer link <link> with <repetitions> repetitions gives <beeps> beeps
    Given someone watches the reader
    When the host sends LED and Buzzer Control with T1=02, T2=02, repetitions=<repetitions>, buzzer_link=<link>
    Then the status word is 90 00-03
    And the buzzer has sounded <beeps> times

    Examples:
      | id             | link | repetitions | beeps |
      | off            | 00   | 02          | 0     |
      | first-half     | 01   | 02          | 2     |
      | second-half    | 02   | 03          | 3     |
      | both-halves    | 03   | 02          | 1     |
      | no-repetitions | 01   | 00          | 0     |
