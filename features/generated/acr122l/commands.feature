# Generated from commands.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122L: commands

  @id:status/leds-enable/success @acr122l:5.3 @covers:status/leds-enable/success
  Scenario: LEDs Control Enable reports: done
    When the host sends LEDs Control Enable
    Then the reply is 90 00

  @id:status/leds-enable/failed @acr122l:5.3 @covers:status/leds-enable/failed
  Scenario: LEDs Control Enable fails with data
    When the host sends FF 00 43 00 01 00
    Then the status word is 63 00 (assumed)

  @id:bounds/leds-enable/bledctrl-00 @acr122l:5.3 @covers:command/leds-enable
  Scenario: LEDs Control Enable accepts bLEDCtrl 00
    When the host sends LEDs Control Enable with bLEDCtrl=00
    Then the reply is 90 00

  @id:bounds/leds-enable/bledctrl-FF @acr122l:5.3 @covers:command/leds-enable
  Scenario: LEDs Control Enable accepts bLEDCtrl FF
    When the host sends LEDs Control Enable with bLEDCtrl=FF
    Then the reply is 90 00

  @id:status/leds/success @acr122l:5.4 @covers:status/leds/success
  Scenario: LEDs Control reports: done
    Given the host sends LEDs Control Enable
    When the host sends LEDs Control
    Then the reply is 90 00

  @id:status/leds/failed @acr122l:5.4 @covers:status/leds/failed
  Scenario: LEDs Control fails with data
    When the host sends FF 00 41 00 01 00
    Then the status word is 63 00 (assumed)

  @id:bounds/leds/bledsstate-00 @acr122l:5.4 @covers:command/leds
  Scenario: LEDs Control accepts bLEDsState 00
    Given the host sends LEDs Control Enable
    When the host sends LEDs Control with bLEDsState=00
    Then the reply is 90 00

  @id:bounds/leds/bledsstate-0F @acr122l:5.4 @covers:command/leds
  Scenario: LEDs Control accepts bLEDsState 0F
    Given the host sends LEDs Control Enable
    When the host sends LEDs Control with bLEDsState=0F
    Then the reply is 90 00

  @id:status/buzzer/success @acr122l:5.5 @covers:status/buzzer/success
  Scenario: Buzzer Control reports: done
    When the host sends Buzzer Control
    Then the reply is 90 00

  @id:status/buzzer/failed @acr122l:5.5 @covers:status/buzzer/failed
  Scenario: Buzzer Control fails with two bytes of data
    When the host sends FF 00 42 00 02 00 00
    Then the status word is 63 00 (assumed)

  @id:commands/get-firmware-version @acr122l:5.16 @covers:command/get-firmware-version
  Scenario: Get Firmware Version is carried out
    When the host sends Get Firmware Version
    Then the reply is 41 43 52 31 32 32 4C 30-39 30-39 30-39 53 41 4D 31
