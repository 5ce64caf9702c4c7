@pn532:7.2.8
Feature: The rate of HSU

  Background:
    Given the link is HSU
    And a link whose baud rate can be changed

  @id:baud/change @covers:rule/baud-change
  Scenario Outline: The chip goes on at <id> baud
    When the host sends SetSerialBaudRate with BR=<code>
    Then the reply is D5 11
    And the link runs at <id> baud
    When the host sends Diagnose with InParam=55 AA 0F F0
    Then the reply is D5 01 00 55 AA 0F F0

    Examples:
      | id     | code |
      | 9600   | 00   |
      | 19200  | 01   |
      | 38400  | 02   |
      | 57600  | 03   |
      | 115200 | 04   |
      | 230400 | 05   |
      | 460800 | 06   |
      | 921600 | 07   |

    # An adapter that lacks this odd rate leaves the chip out of reach until it is reset.
    @hardware
    Examples:
      | id      | code |
      | 1288000 | 08   |

  @id:baud/waits-for-ack @covers:rule/baud-change-needs-ack
  Scenario: The old rate holds until the host has acknowledged the response
    Given the host sends SetSerialBaudRate with BR=04
    When the host sends the frame 00 00 FF 03 FD D4 10 03 19 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 02 FE D5 11 1A 00
    When the host sends the NACK frame
    Then the reply is 00 00 FF 02 FE D5 11 1A 00 (erratum P-29)
    When the host sends the ACK frame
    Then the link runs at 57600 baud
    When the host sends Diagnose with InParam=5A
    Then the reply is D5 01 00 5A

  @id:baud/old-rate-is-dead @covers:rule/baud-change
  Scenario: The chip no longer hears the old rate
    Given the bench, because what a UART makes of the wrong rate is up to chance
    When the host sends SetSerialBaudRate with BR=00
    And the host switches to 115200 baud
    And the host sends GetFirmwareVersion
    Then the reply is nothing

  @id:baud/default @pn532:6.1.1.2 @covers:rule/hsu-default-rate
  Scenario: A reset brings 115200 baud back
    Given the bench, because no host has the reset pin
    When the host sends SetSerialBaudRate with BR=00
    And the chip is reset
    And the host switches to 115200 baud
    And the host wakes the chip with SAMConfiguration
    Then the reply is D5 15
