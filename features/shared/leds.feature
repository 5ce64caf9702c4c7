@acr122s:6.4 @acr122t:6.2 @acr122u:led-buzzer @acr122l:5.2
Feature: LEDs and buzzer
  In the LED state bit 0 is red and bit 1 is green. On the ACR122L they are LED_1 and LED_0.
  What is watched is tried on an empty field, since a reader that polls lights up and beeps for a tag.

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

  @id:leds/<id> @covers:rule/led-masks
  Scenario Outline: The state bits light the LEDs that they name
    Given an empty field
    And the LED state is 00
    And someone watches the reader
    When the host sends LED and Buzzer Control with led_control=0D
    Then <first> is lit
    And <second> is dark
    When the host sends LED and Buzzer Control with led_control=0E
    Then <first> is dark
    And <second> is lit

    @acr122s:6.4 @acr122t:6.2 @acr122u:led-buzzer
    Examples:
      | id  | first       | second        |
      | lit | the red LED | the green LED |

    @acr122l:5.2
    Examples:
      | id  | first | second |
      | lit | LED_1 | LED_0  |

  @id:leds/blinks @covers:rule/led-blink-needs-repetitions @covers:rule/led-blink-timing
  Scenario Outline: Control byte <control> with <repetitions> repetitions blinks the LEDs that it names
    Given an empty field
    And the LED state is 00
    And someone watches the reader
    When the host sends LED and Buzzer Control with led_control=<control>, T1=02, T2=05, repetitions=<repetitions>
    Then the reply is 90 00
    And <first> has blinked <first_blinks>
    And <second> has blinked <second_blinks>

    @acr122s:6.4 @acr122t:6.2 @acr122u:led-buzzer
    Examples:
      | id             | control | repetitions | first_blinks                            | second_blinks                           | first       | second        |
      | red            | 50      | 03          | 3 times, for 200 ms with 500 ms between | 0 times                                 | the red LED | the green LED |
      | green          | A0      | 02          | 0 times                                 | 2 times, for 200 ms with 500 ms between | the red LED | the green LED |
      | starts-dark    | 40      | 01          | 1 time, for 500 ms                      | 0 times                                 | the red LED | the green LED |
      | in-turn        | D0      | 02          | 2 times, for 200 ms                     | 2 times, for 500 ms                     | the red LED | the green LED |
      | together       | F0      | 02          | 2 times, for 200 ms                     | 2 times, for 200 ms                     | the red LED | the green LED |
      | no-mask        | 30      | 02          | 0 times                                 | 0 times                                 | the red LED | the green LED |
      | no-repetitions | F0      | 00          | 0 times                                 | 0 times                                 | the red LED | the green LED |

    @acr122l:5.2
    Examples:
      | id             | control | repetitions | first_blinks                            | second_blinks                           | first | second |
      | red            | 50      | 03          | 3 times, for 200 ms with 500 ms between | 0 times                                 | LED_1 | LED_0  |
      | green          | A0      | 02          | 0 times                                 | 2 times, for 200 ms with 500 ms between | LED_1 | LED_0  |
      | starts-dark    | 40      | 01          | 1 time, for 500 ms                      | 0 times                                 | LED_1 | LED_0  |
      | in-turn        | D0      | 02          | 2 times, for 200 ms                     | 2 times, for 500 ms                     | LED_1 | LED_0  |
      | together       | F0      | 02          | 2 times, for 200 ms                     | 2 times, for 200 ms                     | LED_1 | LED_0  |
      | no-mask        | 30      | 02          | 0 times                                 | 0 times                                 | LED_1 | LED_0  |
      | no-repetitions | F0      | 00          | 0 times                                 | 0 times                                 | LED_1 | LED_0  |

  @id:leds/<id> @covers:rule/led-dark-beside-blinking @erratum:S-32 @erratum:T-23 @erratum:U-23 @erratum:L-28
  Scenario Outline: A lit LED goes dark while the other blinks
    Given an empty field
    And the LED state is 02
    And someone watches the reader
    When the host sends LED and Buzzer Control with led_control=50, T1=05, T2=05, repetitions=02
    Then the reply is 90 02
    And <first> has blinked 2 times, for 500 ms with 500 ms between
    And <second> has blinked 1 time
    And <second> is lit

    @acr122s:6.4 @acr122t:appendix-e @acr122u:appendix-3
    Examples:
      | id              | first       | second        |
      | other-goes-dark | the red LED | the green LED |

    @acr122l:5.2
    Examples:
      | id              | first | second |
      | other-goes-dark | LED_1 | LED_0  |

  # The ACR122T lists no buzzer, and one is optional elsewhere (T-20).
  @id:leds/buzzer @covers:rule/buzzer-link @assumed
  Scenario Outline: Buzzer link <link> with <repetitions> repetitions sounds <beeps>
    Given an empty field
    And the LED state is 02
    And someone watches the reader
    When the host sends LED and Buzzer Control with T1=02, T2=05, repetitions=<repetitions>, buzzer_link=<link>
    Then the reply is 90 02
    And the buzzer has sounded <beeps>

    Examples:
      | id             | link | repetitions | beeps                                   |
      | off            | 00   | 02          | 0 times                                 |
      | first-half     | 01   | 02          | 2 times, for 200 ms with 500 ms between |
      | second-half    | 02   | 03          | 3 times, for 500 ms with 200 ms between |
      | both-halves    | 03   | 02          | 1 time, for 1400 ms                     |
      | no-repetitions | 01   | 00          | 0 times                                 |

  @id:leds/<id> @covers:rule/buzzer-link @covers:rule/led-masks
  Scenario Outline: With a control byte of 00 the buzzer leaves the LEDs alone
    Given an empty field
    And the LED state is 02
    And someone watches the reader
    When the host sends LED and Buzzer Control with T1=02, T2=02, repetitions=02, buzzer_link=01
    Then <first> has blinked 0 times
    And <second> has blinked 0 times

    @acr122s:6.4 @acr122t:6.2 @acr122u:led-buzzer
    Examples:
      | id           | first       | second        |
      | buzzer-alone | the red LED | the green LED |

    @acr122l:5.2
    Examples:
      | id           | first | second |
      | buzzer-alone | LED_1 | LED_0  |
