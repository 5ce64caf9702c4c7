# Generated from commands.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122U: commands

  @id:status/get-response/success @acr122u:get-response @covers:status/get-response/success
  Scenario: Get Response reports: done
    Given the host sends Direct Transmit
    When the host sends Get Response
    Then the reply is D5 03 <version:4> 90 00 (erratum U-9)

  @id:status/get-response/no-data @acr122u:get-response @covers:status/get-response/no-data
  Scenario: Get Response fails after a command that the chip refused
    Given the host sends FF 00 00 00 04 D4 4A 03 00
    And the reply is 63 7F
    When the host sends Get Response
    Then the status word is 63 00

  @id:commands/get-firmware-version @acr122u:version @covers:command/get-firmware-version
  Scenario: Get Firmware Version is carried out
    When the host sends Get Firmware Version
    Then the reply is 41 43 52 31 32 32 55 31 30-39 30-39

  @id:commands/sam-apdu @acr122u:interfaces @covers:command/sam-apdu
  Scenario: APDU for the SAM is carried out
    Given a reference has sam_random=5A 4D 01 02 03 04 05 06
    And a SAM in the socket
    When the host sends APDU for the SAM
    Then the reply is <challenge:8=5A 4D 01 02 03 04 05 06> 90 00 or 61-6F ??

  @id:examples/firmware-version @acr122u:version @covers:example/firmware-version
  Scenario: The firmware version
    When the host sends FF 00 48 00 00
    Then the reply is 41 43 52 31 32 32 55 <digits=31 30 31> (erratum U-8)
