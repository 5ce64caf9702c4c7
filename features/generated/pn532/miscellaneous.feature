# Generated from miscellaneous.yaml by scripts/generate. Edit the specification, not this file.
Feature: PN532: miscellaneous

  @id:commands/diagnose @pn532:7.2.1 @covers:command/diagnose @in-reader
  Scenario: Diagnose is carried out
    When the host sends Diagnose
    Then the reply is D5 01 00

  @id:refusals/diagnose/test-03 @pn532:7.2.1 @covers:refusal/diagnose/test-03 @in-reader
  Scenario: Diagnose is refused: there is no test 03
    When the host sends D4 00 03
    Then the reply is a refusal

  @id:refusals/diagnose/test-08 @pn532:7.2.1 @covers:refusal/diagnose/test-08 @in-reader
  Scenario: Diagnose is refused: there is no test 08
    When the host sends D4 00 08
    Then the reply is a refusal

  @id:commands/firmware-version @pn532:7.2.2 @covers:command/firmware-version @in-reader
  Scenario: GetFirmwareVersion is carried out
    When the host sends GetFirmwareVersion
    Then the reply is D5 03 32 <Ver> <Rev> 07

  @id:commands/get-general-status @pn532:7.2.3 @covers:command/get-general-status @in-reader
  Scenario: GetGeneralStatus is carried out
    Given the host sends D4 52 00
    And the host sends D4 04
    When the host sends GetGeneralStatus
    Then the reply is D5 05 00 00 00 00/80

  @id:commands/read-register @pn532:7.2.4 @covers:command/read-register @in-reader
  Scenario: ReadRegister is carried out
    When the host sends ReadRegister
    Then the reply is D5 07 <VAL1>

  @id:refusals/read-register/unknown-sfr @pn532:7.2.4 @covers:refusal/read-register/unknown-sfr @in-reader
  Scenario: ReadRegister is refused: the SFR is not in Table 14
    When the host sends D4 06 FF 80
    Then the reply is a refusal

  @id:refusals/read-register/unknown-second-sfr @pn532:7.2.4 @covers:refusal/read-register/unknown-second-sfr @in-reader
  Scenario: ReadRegister is refused: the second SFR is not in Table 14
    When the host sends D4 06 FF B0 FF A0
    Then the reply is a refusal

  @id:commands/write-register @pn532:7.2.5 @covers:command/write-register @in-reader
  Scenario: WriteRegister is carried out
    When the host sends WriteRegister
    Then the reply is D5 09

  @id:refusals/write-register/unknown-sfr @pn532:7.2.5 @covers:refusal/write-register/unknown-sfr @hardware
  Scenario: WriteRegister is refused: the SFR is not in Table 14
    When the host sends D4 08 FF A0 00
    Then the reply is a refusal

  @id:commands/read-gpio @pn532:7.2.6 @covers:command/read-gpio @in-reader
  Scenario: ReadGPIO is carried out
    When the host sends ReadGPIO
    Then the reply is well formed

  @id:commands/write-gpio @pn532:7.2.7 @covers:command/write-gpio @hardware
  Scenario: WriteGPIO is carried out
    When the host sends WriteGPIO
    Then the reply is D5 0F

  @id:commands/set-serial-baud-rate @pn532:7.2.8 @covers:command/set-serial-baud-rate
  Scenario: SetSerialBaudRate is carried out
    Given the link is HSU
    And a link whose baud rate can be changed
    When the host sends SetSerialBaudRate
    Then the reply is D5 11

  @id:refusals/set-serial-baud-rate/missing-rate @pn532:7.2.8 @covers:refusal/set-serial-baud-rate/missing-rate
  Scenario: SetSerialBaudRate is refused: BR is missing
    When the host sends D4 10
    Then the reply is a refusal

  @id:refusals/set-serial-baud-rate/unknown-rate @pn532:7.2.8 @covers:refusal/set-serial-baud-rate/unknown-rate @hardware
  Scenario: SetSerialBaudRate is refused: BR is above 08
    When the host sends D4 10 09
    Then the reply is a refusal

  @id:refusals/set-serial-baud-rate/length @pn532:7.2.8 @covers:refusal/set-serial-baud-rate/length
  Scenario: SetSerialBaudRate is refused: it is too long
    When the host sends D4 10 04 00
    Then the reply is a refusal

  @id:refusals/set-serial-baud-rate/other-link @pn532:7.2.8 @covers:refusal/set-serial-baud-rate/other-link @hardware
  Scenario: SetSerialBaudRate is refused: only if the link is not HSU
    Given a reference's chip is wired for I2C
    When the host sends SetSerialBaudRate
    Then the reply is D5 11 or a refusal
    And on HSU the reply is D5 11
    And on I2C or SPI the reply is a refusal

  @id:commands/set-parameters @pn532:7.2.9 @covers:command/set-parameters @in-reader
  Scenario: SetParameters is carried out
    When the host sends SetParameters
    Then the reply is D5 13

  @id:refusals/set-parameters/missing-flags @pn532:7.2.9 @covers:refusal/set-parameters/missing-flags @in-reader
  Scenario: SetParameters is refused: Flags is missing
    When the host sends D4 12
    Then the reply is a refusal

  @id:refusals/set-parameters/length @pn532:7.2.9 @covers:refusal/set-parameters/length @in-reader
  Scenario: SetParameters is refused: it is too long
    When the host sends D4 12 34 00
    Then the reply is a refusal

  @id:commands/sam-configuration @pn532:7.2.10 @covers:command/sam-configuration @in-reader
  Scenario: SAMConfiguration is carried out
    When the host sends SAMConfiguration
    Then the reply is D5 15

  @id:refusals/sam-configuration/mode-00 @pn532:7.2.10 @covers:refusal/sam-configuration/mode-00
  Scenario: SAMConfiguration is refused: there is no mode 00
    When the host sends D4 14 00
    Then the reply is a refusal

  @id:refusals/sam-configuration/mode-05 @pn532:7.2.10 @covers:refusal/sam-configuration/mode-05
  Scenario: SAMConfiguration is refused: there is no mode 05
    When the host sends D4 14 05
    Then the reply is a refusal

  @id:refusals/sam-configuration/missing-mode @pn532:7.2.10 @covers:refusal/sam-configuration/missing-mode
  Scenario: SAMConfiguration is refused: Mode is missing
    When the host sends D4 14
    Then the reply is a refusal

  @id:refusals/sam-configuration/missing-timeout @pn532:7.2.10 @covers:refusal/sam-configuration/missing-timeout @hardware
  Scenario: SAMConfiguration is refused: Virtual Card mode lacks its Timeout
    When the host sends D4 14 02
    Then the reply is a refusal (erratum P-32)

  @id:commands/power-down @pn532:7.2.11 @covers:command/power-down @hardware
  Scenario: PowerDown is carried out
    When the host sends PowerDown
    Then the reply is D5 17 00

  @id:refusals/power-down/missing-sources @pn532:7.2.11 @covers:refusal/power-down/missing-sources @hardware
  Scenario: PowerDown is refused: WakeUpEnable is missing
    When the host sends D4 16
    Then the reply is a refusal

  @id:refusals/power-down/length @pn532:7.2.11 @covers:refusal/power-down/length @hardware
  Scenario: PowerDown is refused: it is too long
    When the host sends D4 16 B0 00 00
    Then the reply is a refusal
