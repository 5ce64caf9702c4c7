# Generated from pseudo-apdus.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122T: pseudo apdus

  @id:status/direct-transmit/success @acr122t:6.1 @covers:status/direct-transmit/success
  Scenario: Direct Transmit reports: done
    When the host sends Direct Transmit
    Then the reply is D5 03 <version:4> 90 00 (erratum T-16)

  @id:status/direct-transmit/failed @acr122t:6.1 @covers:status/direct-transmit/failed
  Scenario: Direct Transmit fails when the chip is silent
    Given the bench, because no host can silence the chip inside a reader
    And the line between the reader and its chip is cut
    When the host sends Direct Transmit
    Then the status word is 63 ?? (erratum T-16)

  @id:commands/get-firmware-version @acr122t:6.3 @covers:command/get-firmware-version
  Scenario: Get Firmware Version is carried out
    When the host sends Get Firmware Version
    Then the reply is 41 43 52 31 32 32 54/55 30-39 30-39 30-39

  @id:commands/get-parameter @acr122t:6.4 @covers:command/get-parameter
  Scenario: Get PICC Operating Parameter is carried out
    When the host sends Get PICC Operating Parameter
    Then the reply is well formed (erratum T-6)

  @id:commands/set-parameter @acr122t:6.5 @covers:command/set-parameter
  Scenario: Set PICC Operating Parameter is carried out
    When the host sends Set PICC Operating Parameter
    Then the reply is FF (erratum T-6)

  @id:examples/firmware-version @acr122t:6.3 @covers:example/firmware-version @only:acr122t
  Scenario: The firmware version
    # Printed reply: 41 43 52 31 32 32 55 32 30 31
    When the host sends FF 00 48 00 00
    Then the reply is 41 43 52 31 32 32 54 <digits=32 30 31> (erratum T-3)
