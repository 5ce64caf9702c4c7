# Generated from commands.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122S: commands

  @id:commands/get-firmware-version @acr122s:6.3 @covers:command/get-firmware-version
  Scenario: Get Firmware Version is carried out
    When the host sends Get Firmware Version
    Then the reply is 41 43 52 31 32 32 53 30-39 30-39 30-39

  @id:examples/firmware-version @acr122s:6.3 @covers:example/firmware-version
  Scenario: The firmware version
    Given a reference has firmware=ACR122S100
    When the host sends FF 00 48 00 00
    Then the reply is 41 43 52 31 32 32 53 <digits=31 30 30>
