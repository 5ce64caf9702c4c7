@pn532:7.2.11
Feature: Sleeping and waking

  @id:power/start-up @pn532:3.1.3.8 @covers:rule/start-up
  Scenario: After power-up, the wake-up preamble and Normal mode make the chip ready
    Given the bench, because no host can cut the chip's power
    And the device has just been powered up
    And a MIFARE Classic in the field
    And the bench arranges slow-to-wake
    When the host sends SAMConfiguration
    Then the reply is nothing (erratum P-7)
    When the host wakes the chip with SAMConfiguration
    Then the reply is D5 15
    When the host sends InListPassiveTarget
    Then the reply is D5 4B 01 01 00 04 08 04 <uid:4>

  @id:power/variables @pn532:3.1.1 @covers:rule/power-variables
  Scenario: The CPU frequencies and the power mode have their defaults
    When the host sends D4 06 02 FC 02 FD 02 FE 02 FF
    Then the reply is D5 07 00 00 00 02

  @id:power/sleeps-when-idle @pn532:3.1.3.2 @covers:rule/idle-power-down @hardware
  Scenario: With bCPUPowerMode 02 the chip must be woken for each command
    Given the bench, because whether the first bytes are lost depends on the board's oscillator
    And the bench arranges slow-to-wake
    When the host sends D4 08 02 FC 02
    Then the reply is D5 09
    When the host sends Diagnose
    Then the reply is nothing
    When the host wakes the chip with D4 08 02 FC 00
    Then the reply is D5 09
    When the host sends Diagnose
    Then the reply is D5 01 00

  @id:power/wake-up @covers:rule/wake-up @covers:command/power-down @hardware
  Scenario Outline: After PowerDown <what> the host wakes the chip
    When the host sends <bytes>
    Then the reply is D5 17 00
    When the host wakes the chip with Diagnose with InParam=5A
    Then the reply is D5 01 00 5A (erratum P-9, P-34)
    When the host sends Diagnose with InParam=A5
    Then the reply is D5 01 00 A5

    Examples:
      | id    | what                    | bytes       |
      | plain | with its link as source | D4 16 B0    |
      | irq   | with GenerateIRQ        | D4 16 B8 01 |

  @id:power/dummy-byte @covers:rule/wake-up @hardware
  Scenario: One byte 55 and a pause wake the chip too
    Given the link is HSU
    And the host sends PowerDown with WakeUpEnable=10
    When the host sends the frame 55 and listens for 20 ms
    Then the reply is nothing
    When the host sends Diagnose with InParam=5A
    Then the reply is D5 01 00 5A

  @id:power/field-goes-off @covers:rule/power-down-ends-sessions @hardware
  Scenario: PowerDown switches the field off
    Given a MIFARE Classic in the field
    And the tag is listed
    When the host sends PowerDown
    And the host wakes the chip with Diagnose
    Then the chip's field is off
    When the host sends InSelect
    Then the reply is D5 55 27 (assumed)

  @id:power/fifth-edge @covers:rule/wake-up @hardware
  Scenario Outline: After <zeros> zeros a sleeping chip <outcome> a frame
    Given the bench, because how many bytes are lost depends on the board's oscillator
    # PowerDown, without a postamble that would count as an edge.
    And the host sends the frame 00 00 FF 03 FD D4 16 10 06
    When the host sends the frame 00*<zeros> 00 FF 04 FC D4 00 00 5A D2 00
    Then the reply is <reply>

    Examples:
      | id   | zeros | outcome | reply                                              |
      | four | 4     | loses   | nothing                                            |
      | five | 5     | serves  | 00 00 FF 00 FF 00 00 00 FF 04 FC D5 01 00 5A D0 00 |

  @id:power/other-source @covers:rule/wake-up-sources @hardware
  Scenario Outline: With WakeUpEnable <sources> an outside field <outcome> the chip, and HSU does not
    Given the bench, because only a reset brings back a chip that its link cannot wake
    And the host sends PowerDown with WakeUpEnable=<sources>
    When the host wakes the chip with Diagnose
    Then the reply is nothing (erratum P-34)
    When an initiator switches its field on
    And the initiator receives empty
    And the host wakes the chip with GetGeneralStatus
    Then the reply is <reply> (erratum P-34)
    When the chip is reset
    And the host wakes the chip with SAMConfiguration
    Then the reply is D5 15

    Examples:
      | id   | sources | outcome       | reply             |
      | rf   | 08      | wakes         | D5 05 00 01 00 80 |
      | rest | E3      | does not wake | nothing           |

  @id:power/bus @covers:rule/wake-up-sources @hardware
  Scenario Outline: On <bus> the chip is woken by the source <source> and by no other
    Given the bench, because only a reset brings back a chip that its link cannot wake
    And a reference's chip is wired for <bus>
    And the host sends PowerDown with WakeUpEnable=<source>
    When the host wakes the chip with PowerDown with WakeUpEnable=<others>
    Then the reply is D5 17 00 (erratum P-34)
    When the host wakes the chip with Diagnose
    Then the reply is nothing (erratum P-34)

    Examples:
      | id  | bus | source | others |
      | i2c | I2C | 80     | 7B     |
      | spi | SPI | 20     | DB     |

  @id:power/ends-target-role @covers:rule/power-down-ends-sessions @hardware
  Scenario Outline: PowerDown releases the chip as a <role>
    Given the bench, because it takes a second device to play the initiator
    And an initiator looks for a <role>
    And the host sends TgInitAsTarget
    When the host sends PowerDown
    Then the reply is D5 17 00
    When the host wakes the chip with TgGetTargetStatus
    Then the reply is D5 8B <state> ??
    When the initiator sends 00 B0 00 00
    Then the initiator receives nothing

    Examples:
      | id   | role        | state |
      | dep  | DEP target  | 00    |
      | picc | Type A card | 80    |

  @id:power/target-sleeps @pn532:6.3.2.4 @covers:rule/waiting-target-sleeps @hardware
  Scenario: While it waits for an initiator the chip must be woken
    Given the bench, because whether the first bytes are lost depends on the board's oscillator
    And the bench arranges slow-to-wake
    And the host starts TgInitAsTarget
    When the host sends Diagnose
    Then the reply is nothing (erratum P-35)
    When the host wakes the chip with Diagnose
    Then the reply is D5 01 00
