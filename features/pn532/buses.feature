Feature: The status byte and the framing of I2C and SPI

  Background:
    Given the bench, because the I2C and SPI links show whole frames only

  @id:bus/i2c @pn532:6.2.4 @pn532:6.2.4.1 @covers:rule/i2c-status @covers:rule/i2c-dialogue
  Scenario: On I2C the ACK and the answer each follow a status byte that says ready
    Then the status on I2C is not ready (erratum P-11)
    And the status on I2C is not ready in a read of 7 bytes (erratum P-11)
    When the bench writes 00 00 FF 04 FC D4 00 00 5A D2 00 on I2C
    Then a read of 6 bytes on I2C gives 00 00 FF 00 FF 00
    And a read of 11 bytes on I2C gives 00 00 FF 04 FC D5 01 00 5A D0 00
    And the status on I2C is not ready (erratum P-11)
    When the bench writes 00 00 FF 00 FF 00 on I2C
    Then the status on I2C is not ready (erratum P-11)

  @id:bus/i2c-early-stop @pn532:6.2.4 @covers:rule/i2c-early-stop
  Scenario Outline: On I2C a STOP after <count> of a frame's bytes loses the rest
    When the bench writes 00 00 FF 04 FC D4 00 00 5A D2 00 on I2C
    Then a read of <count> bytes on I2C gives <start>
    And a read of 7 bytes on I2C gives 00 00 FF 04 FC D5 01
    And the status on I2C is not ready (erratum P-11)

    Examples:
      | id   | count | start       |
      | one  | 1     | 00          |
      | four | 4     | 00 00 FF 00 |

  @id:bus/i2c-ambles @pn532:6.2.4.2 @covers:rule/i2c-ambles
  Scenario Outline: On I2C the host's preamble and postamble may be <what>
    When the bench writes <frame> on I2C
    Then a read of 6 bytes on I2C gives 00 00 FF 00 FF 00
    And a read of 11 bytes on I2C gives 00 00 FF 04 FC D5 01 00 5A D0 00

    Examples:
      | id   | what      | frame                                           |
      | none | left out  | 00 FF 04 FC D4 00 00 5A D2                      |
      | long | any bytes | 12 34 56 00 FF 04 FC D4 00 00 5A D2 AB CD EF 01 |

  @id:bus/spi @pn532:6.2.5 @pn532:6.2.5.1 @covers:rule/spi-operations @covers:rule/spi-status
  @covers:rule/spi-dialogue
  Scenario Outline: On SPI the first bytes <write>, <status> and <read> write, read the status and read
    Then the status on SPI after the byte <status> is not ready (erratum P-11)
    When the bench writes 00 00 FF 04 FC D4 00 00 5A D2 00 on SPI after the byte <write>
    Then the status on SPI after the byte <status> is ready (erratum P-11)
    And a read of 6 bytes on SPI after the byte <read> gives 00 00 FF 00 FF 00
    And the status on SPI after the byte <status> is ready (erratum P-11)
    And a read of 11 bytes on SPI after the byte <read> gives 00 00 FF 04 FC D5 01 00 5A D0 00
    And the status on SPI after the byte <status> is not ready (erratum P-11)

    Examples:
      | id         | write | status | read |
      | plain      | 01    | 02     | 03   |
      | upper-bits | FD    | FE     | FF   |

  @id:bus/read-on @pn532:6.2.1.6 @pn532:6.2.4 @pn532:6.2.5
  Scenario Outline: On <bus> a frame comes at the start of a read that is longer than it
    When the bench writes 00 00 FF 04 FC D4 00 00 5A D2 00 on <bus>
    Then a read of 6 bytes on <bus> gives 00 00 FF 00 FF 00
    And a read of 20 bytes on <bus> gives 00 00 FF 04 FC D5 01 00 5A D0 00 <rest:9>

    Examples:
      | id  | bus |
      | i2c | I2C |
      | spi | SPI |

  @id:bus/busy @pn532:6.2.4 @pn532:6.2.5 @covers:rule/i2c-status @covers:rule/spi-status
  Scenario Outline: On <bus> the chip is not ready until its command has ended
    Given an empty field
    And the host sends D4 32 05 FF 01 FF
    When the bench writes 00 00 FF 04 FC D4 4A 01 00 E1 00 on <bus>
    Then a read of 6 bytes on <bus> gives 00 00 FF 00 FF 00
    And the status on <bus> is not ready (erratum P-11)
    When the bench adds a MIFARE Classic 1K with uid=01 02 04 08
    Then a read of 19 bytes on <bus> gives 00 00 FF 0C F4 D5 4B 01 01 00 04 08 04 01 02 04 08 BF 00

    Examples:
      | id  | bus |
      | i2c | I2C |
      | spi | SPI |

  @id:bus/abort @pn532:6.2.2.1 @pn532:6.2.4 @pn532:6.2.5
  Scenario Outline: On <bus> the host's ACK aborts a command
    Given an empty field
    And the host sends D4 32 05 FF 01 FF
    When the bench writes 00 00 FF 04 FC D4 4A 01 00 E1 00 on <bus>
    Then a read of 6 bytes on <bus> gives 00 00 FF 00 FF 00
    When the bench writes 00 00 FF 00 FF 00 on <bus>
    And the bench adds a MIFARE Classic 1K
    Then the status on <bus> is not ready (erratum P-11)

    Examples:
      | id  | bus |
      | i2c | I2C |
      | spi | SPI |

  @id:bus/nack @pn532:6.2.2.1 @pn532:6.2.4 @pn532:6.2.5
  Scenario Outline: On <bus> a NACK brings the answer again
    When the bench writes 00 00 FF 04 FC D4 00 00 5A D2 00 on <bus>
    Then a read of 6 bytes on <bus> gives 00 00 FF 00 FF 00
    And a read of 11 bytes on <bus> gives 00 00 FF 04 FC D5 01 00 5A D0 00
    When the bench writes 00 00 FF FF 00 00 on <bus>
    Then a read of 11 bytes on <bus> gives 00 00 FF 04 FC D5 01 00 5A D0 00

    Examples:
      | id  | bus |
      | i2c | I2C |
      | spi | SPI |

  @id:bus/new-command @pn532:6.2.2.2 @covers:rule/command-aborts
  Scenario Outline: On <bus> a new command is alone answered
    Given an empty field
    And the host sends D4 32 05 FF 01 FF
    When the bench writes 00 00 FF 04 FC D4 4A 01 00 E1 00 on <bus>
    Then a read of 6 bytes on <bus> gives 00 00 FF 00 FF 00
    When the bench writes 00 00 FF 04 FC D4 00 00 5A D2 00 on <bus>
    And the bench adds a MIFARE Classic 1K
    Then a read of 6 bytes on <bus> gives 00 00 FF 00 FF 00
    And a read of 11 bytes on <bus> gives 00 00 FF 04 FC D5 01 00 5A D0 00
    And the status on <bus> is not ready (erratum P-11)

    Examples:
      | id  | bus |
      | i2c | I2C |
      | spi | SPI |

  @id:bus/bad-checksum @pn532:6.2.2.1 @pn532:6.2.4 @pn532:6.2.5
  Scenario Outline: On <bus> a frame with a wrong <checksum> is not acknowledged
    When the bench writes <frame> on <bus>
    Then the status on <bus> is not ready (erratum P-11)

    Examples:
      | id      | bus | checksum | frame                            |
      | i2c-lcs | I2C | LCS      | 00 00 FF 04 FD D4 00 00 5A D2 00 |
      | i2c-dcs | I2C | DCS      | 00 00 FF 04 FC D4 00 00 5A D3 00 |
      | spi-lcs | SPI | LCS      | 00 00 FF 04 FD D4 00 00 5A D2 00 |
      | spi-dcs | SPI | DCS      | 00 00 FF 04 FC D4 00 00 5A D3 00 |

  @id:bus/pins @pn532:7.2.6 @erratum:P-27
  Scenario Outline: ReadGPIO on <bus> gives the pins that chose it
    When the bench writes 00 00 FF 02 FE D4 0C 20 00 on <bus>
    Then a read of 6 bytes on <bus> gives 00 00 FF 00 FF 00
    And a read of 12 bytes on <bus> gives 00 00 FF 05 FB D5 0D ?? ?? <pins> ?? 00

    Examples:
      | id  | bus | pins |
      | i2c | I2C | 01   |
      | spi | SPI | 02   |
