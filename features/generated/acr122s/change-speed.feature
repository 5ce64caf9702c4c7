# Generated from change-speed.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122S: change speed

  @id:status/change-speed/success @acr122s:6.2 @covers:status/change-speed/success
  Scenario: Change Communication Speed reports: done; SW2 is the rate now in force
    Given a link whose baud rate can be changed
    When the host sends Change Communication Speed
    Then the status word is 90 00-01

  @id:status/change-speed/failed @acr122s:6.2 @covers:status/change-speed/failed @hardware
  Scenario: Change Communication Speed fails for a rate that is not listed
    When the host sends FF 00 44 02 00
    Then the status word is 63 00 (assumed)

  @id:bounds/change-speed/rate-00 @acr122s:6.2 @covers:command/change-speed
  Scenario: Change Communication Speed accepts rate 00
    Given a link whose baud rate can be changed
    When the host sends Change Communication Speed with rate=00
    Then the status word is 90 00-01

  @id:bounds/change-speed/rate-01 @acr122s:6.2 @covers:command/change-speed
  Scenario: Change Communication Speed accepts rate 01
    Given a link whose baud rate can be changed
    When the host sends Change Communication Speed with rate=01
    Then the status word is 90 00-01
