@pn532:7.2.4
Feature: Registers and pins

  @id:registers/sfr @covers:rule/sfr-list
  Scenario: The SFRs of Table 14 can be read
    When the host sends D4 06 FF87 FF9A FF9B FF9C FF9D FF9E FF9F FFA1 FFA3 FFA8 FFA9 FFAA FFAB
    Then the reply is D5 07 <first:13>
    When the host sends D4 06 FFAC FFAD FFAE FFB0 FFB8 FFD1 FFE8 FFF4 FFF5 FFF7 FFF8 FFFC FFFD
    Then the reply is D5 07 <second:13>

  @id:registers/sfr-fifo @covers:rule/sfr-list
  Scenario: The SFR FDATA can be read
    Given the bench, because to read the link's own FIFO would take a byte from the host's frames
    When the host sends D4 06 FF A2
    Then the reply is D5 07 ??

  @id:registers/other-sfr @covers:rule/sfr-list @in-reader
  Scenario Outline: The SFR <id>, which Table 14 lacks, is refused
    When the host sends D4 06 FF <id>
    Then the chip refuses the command

    Examples:
      | id |
      | 00 |
      | 99 |
      | AF |
      | F6 |
      | FF |

  @id:registers/write-and-read @pn532:7.2.5 @covers:rule/registers-in-order @in-reader
  Scenario: Each register takes its own value, and the values come back in the order asked for
    When the host sends D4 08 63 02 92 63 03 A2
    Then the reply is D5 09
    When the host sends D4 06 63 03 63 02 63 03
    Then the reply is D5 07 A2 92 A2
    When the host sends D4 08 63 02 80
    And the host sends D4 06 63 02 63 03
    Then the reply is D5 07 80 A2

  @id:registers/variable @pn532:7.2.5 @covers:rule/registers-in-order @covers:rule/power-variables @hardware
  Scenario: A firmware variable can be written
    When the host sends D4 08 02 FF 01
    Then the reply is D5 09
    When the host sends D4 06 02 FE 02 FF
    Then the reply is D5 07 00 01

  @id:registers/antenna-drivers @pn532:7.2.5 @covers:rule/registers-drive-ciu @erratum:P-26 @hardware
  Scenario: CIU_TxControl switches the tag's power
    Given a Type 2 tag in the field
    And the tag is listed
    When the host sends D4 08 63 04 80
    And the host sends D4 08 63 04 83
    And the host sends D4 42 30 00
    Then the reply is D5 43 01

  @id:registers/transceive @pn532:7.2.5 @covers:rule/registers-drive-ciu @erratum:P-26 @hardware @irreversible
  Scenario: A read that the host puts in the CIU's FIFO is sent by Transceive and StartSend
    Given a Type 2 tag in the field
    And the tag is listed
    When the host sends D4 08 63 39 55 63 3A 80 63 39 30 63 39 00 63 31 0C 63 3D 00
    And the host sends D4 06 63 3A
    Then the reply is D5 07 02
    When the host sends D4 08 63 3D 80
    And the host listens for 10 ms
    And the host sends D4 06 63 3A 63 39 63 39 63 39 63 3A
    Then the reply is D5 07 10 <uid[:3]> 0D

  @id:gpio/p3 @pn532:7.2.7 @covers:rule/gpio-write @hardware
  Scenario Outline: WriteGPIO sets P3 to <id>
    # P32 and P34, which have other duties, stay high. The board may hold any pin low, but none high.
    When the host sends WriteGPIO with P3=<written>
    Then the reply is D5 0F
    When the host sends ReadGPIO
    Then bits <low> of P3 are 00
    And the field P3 is <id> (erratum P-27)

    Examples:
      | id | written | low |
      | 14 | 94      | 2B  |
      | 35 | B5      | 0A  |
      | 1E | 9E      | 21  |

  @id:gpio/p7 @pn532:7.2.7 @covers:rule/gpio-write @hardware @erratum:P-27
  Scenario Outline: WriteGPIO sets P7 to <id>
    Given the link is HSU or I2C
    When the host sends WriteGPIO with P7=<written>
    And the host sends ReadGPIO
    Then the field P7 is <id>

    Examples:
      | id | written |
      | 02 | 82      |
      | 04 | 84      |

  @id:gpio/not-validated @pn532:7.2.7 @covers:rule/gpio-validation @hardware
  Scenario: A port whose Val bit is clear stays as it was
    Given the host sends WriteGPIO with P3=B5
    And the host sends ReadGPIO
    And the reply is D5 0D <p3> <p7> <i0i1>
    When the host sends WriteGPIO with P3=1E, P7=00
    Then the reply is D5 0F
    When the host sends ReadGPIO
    Then the reply is D5 0D <p3> <p7> <i0i1>

  @id:gpio/same-as-sfr @pn532:7.2.6 @covers:rule/gpio-read
  Scenario: ReadGPIO gives the pins of the SFRs P3 and P7
    Given the link is HSU or I2C
    When the host sends D4 06 FF B0
    Then bits 3F of VAL1 are <p3>
    When the host sends D4 06 FF F7
    Then bits 06 of VAL1 are <p7>
    When the host sends ReadGPIO
    Then bits 3F of P3 are <p3>
    And the field P7 is <p7> (erratum P-27)

  @id:gpio/interface-pins @pn532:6.1.1 @covers:rule/interface-pins
  Scenario: The pins I0 and I1 name the link
    When the host sends ReadGPIO
    Then on HSU the reply is D5 0D ?? ?? 00 (erratum P-27)
    And on I2C the reply is D5 0D ?? ?? 01 (erratum P-27)
    And on SPI the reply is D5 0D ?? ?? 02 (erratum P-27)

  @id:gpio/interface-pins @pn532:6.1.1 @covers:rule/interface-pins @erratum:P-27
  Scenario Outline: On <bus> the pins I0 and I1 read <pins>
    Given the bench, because the interface is chosen by pins at power-up
    And a reference's chip is wired for <bus>
    When the host sends ReadGPIO
    Then the reply is D5 0D 3F 06 <pins>

    Examples:
      | id  | bus | pins |
      | i2c | I2C | 01   |
      | spi | SPI | 02   |
