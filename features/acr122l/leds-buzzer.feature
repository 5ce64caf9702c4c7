@acr122l:5.4
Feature: The four LEDs and the buzzer

  @id:four-leds/lit @covers:rule/four-leds @erratum:L-16
  Scenario Outline: State <id> lights the LEDs of its bits
    Given someone watches the reader
    And the host sends LEDs Control Enable
    And the host sends LEDs Control with bLEDsState=0F
    When the host sends LEDs Control with bLEDsState=<id>
    Then the reply is 90 00
    And LED_0 is <zero>
    And LED_1 is <one>
    And LED_2 is <two>
    And LED_3 is <three>

    Examples:
      | id | zero | one  | two  | three |
      | 03 | lit  | lit  | dark | dark  |
      | 05 | lit  | dark | lit  | dark  |
      | 08 | dark | dark | dark | lit   |

  @id:four-leds/reported @covers:rule/four-leds @erratum:L-16 @assumed
  Scenario Outline: State <id> shows as <reported> in the reply of section 5.2, whose bits are the other way round
    Given the host sends LEDs Control Enable
    When the host sends LEDs Control with bLEDsState=<id>
    And the host sends LED and Buzzer Control
    Then the reply is 90 <reported>

    Examples:
      | id | reported |
      | 01 | 02       |
      | 02 | 01       |
      | 0C | 00       |

  @acr122l:5.3 @id:four-leds/given-back @covers:rule/leds-need-enabling @erratum:L-17
  Scenario: The host no longer drives the LEDs once it has given them back
    Given someone watches the reader
    And the host sends LEDs Control Enable
    And the host sends LEDs Control with bLEDsState=00
    When the host sends LEDs Control Enable with bLEDCtrl=00
    And the host sends LEDs Control with bLEDsState=08
    Then LED_3 is dark (assumed)

  @acr122l:5.3 @id:four-leds/default @covers:rule/leds-need-enabling @erratum:L-17
  Scenario: The firmware has the LEDs at first
    Given the bench, because a host cannot power a reader up
    And the device has just been powered up
    And the host reads the ATR
    When the host sends LEDs Control with bLEDsState=08
    Then LED_3 is dark

  @acr122l:3.3 @id:buzzer/default @covers:rule/buzzer-starts-off
  Scenario: The buzzer is silent at first
    Given the bench, because a host cannot power a reader up
    And the device has just been powered up
    When the host reads the ATR
    Then the buzzer has sounded 0 times

  @acr122l:5.5 @id:buzzer/timing @covers:rule/buzzer-timing
  Scenario Outline: T1 <T1>, T2 <T2> and <repetitions> repetitions sound <beeps>
    Given someone watches the reader
    When the host sends Buzzer Control with T1=<T1>, T2=<T2>, repetitions=<repetitions>
    Then the reply is 90 00
    And the buzzer has sounded <beeps>

    Examples:
      | id    | T1 | T2 | repetitions | beeps                                   |
      | three | 02 | 05 | 03          | 3 times, for 200 ms with 500 ms between |
      | one   | 0A | 00 | 01          | 1 time, for 1000 ms                     |
      | none  | 02 | 02 | 00          | 0 times                                 |

  @acr122l:5.5 @id:buzzer/long @covers:command/buzzer
  Scenario: A sequence of four seconds is answered
    When the host sends Buzzer Control with T1=01, T2=27, repetitions=01
    Then the reply is 90 00
