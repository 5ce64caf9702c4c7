# Generated from led-buzzer.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122S: led buzzer

  @id:status/led-buzzer/success @acr122s:6.4 @covers:status/led-buzzer/success
  Scenario: LED and Buzzer Control reports: done; bit 0 is red and bit 1 green
    When the host sends LED and Buzzer Control
    Then the status word is 90 00-03

  @id:status/led-buzzer/failed @acr122s:6.4 @covers:status/led-buzzer/failed
  Scenario: LED and Buzzer Control fails with three bytes of data
    When the host sends FF 00 40 00 03 00 00 00
    Then the status word is 63 00 (assumed)

  @id:bounds/led-buzzer/buzzer-link-00 @acr122s:6.4 @covers:command/led-buzzer
  Scenario: LED and Buzzer Control accepts buzzer link 00
    When the host sends LED and Buzzer Control with buzzer_link=00
    Then the status word is 90 00-03

  @id:bounds/led-buzzer/buzzer-link-03 @acr122s:6.4 @covers:command/led-buzzer
  Scenario: LED and Buzzer Control accepts buzzer link 03
    When the host sends LED and Buzzer Control with buzzer_link=03
    Then the status word is 90 00-03
