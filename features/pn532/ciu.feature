@pn532:7.2.5 @assumed
Feature: The registers of the CIU that host software drives itself
  The manual leaves them to the product data sheet. libnfc and nfcpy rely on what is checked here.

  @id:ciu/fifo @covers:rule/registers-drive-ciu @hardware @irreversible
  Scenario: The FIFO holds 64 bytes in order, until it is flushed
    When the host sends D4 08 63 31 00 63 3A 80 63 39 11 63 39 22 63 39 33 63 3A 01 63 02 80
    And the host sends D4 06 63 3A 63 39 63 39 63 3A
    Then the reply is D5 07 03 11 22 01
    When the host sends D4 08 633944*64
    And the host sends D4 06 63 3A 63 39
    Then the reply is D5 07 40 33
    When the host sends D4 08 63 3A 80
    And the host sends D4 06 63 39 63 3A
    Then the reply is D5 07 ?? 00

  @id:ciu/start-send @covers:rule/registers-drive-ciu @hardware @irreversible
  Scenario: StartSend sends nothing but under Transceive, and nothing else sends
    Given a Type 2 tag in the field
    And the tag is listed
    When the host sends D4 08 63 31 00 63 3A 80 63 39 30 63 39 00 63 3D 80 63 3D 00 63 31 0C 63 02 80 63 3D 01 63 3D 00
    And the host sends D4 06 63 3A
    Then the reply is D5 07 02
    And the host sends D4 08 63 31 00 63 3A 80

  @id:ciu/topaz @covers:rule/registers-drive-ciu @hardware @irreversible
  Scenario: Transmit sends a Topaz command byte by byte, and Receive fetches the answer with its parity bits
    Given a Type 1 tag in the field
    And the tag is listed
    # RID is 78, six zeros and the CRC D0 43. Its answer has 8 bytes, and so 72 bits.
    When the host sends D4 08 63 3A 80 63 39 78 63 3D 07 63 31 04 63 3D 00 63 0D 30
    And the host sends D4 08 633900633104633107*6 63 39 D0 63 31 04 63 31 07 63 39 43 63 31 04 63 31 07 63 31 08
    And the host sends D4 06 63 3A 63 39
    Then the reply is D5 07 09 11/12
    And the host sends D4 08 63 31 00 63 3A 80

  @id:ciu/cipher @covers:rule/registers-drive-ciu
  Scenario: CIU_Status2 shows whether a MIFARE authentication is in force
    Given a MIFARE Classic in the field
    And block 4 is authenticated with key A
    When the host sends D4 06 63 38
    Then bits 08 of VAL1 are 08
    When the host sends InDeselect
    And the host sends D4 06 63 38
    Then bits 08 of VAL1 are 00

  @pn532:7.3.9 @id:ciu/parity @covers:rule/thru-follows-registers
  Scenario Outline: With ParityDisable <what>
    Given the bench, because a tag may answer a parity error with a NAK or not at all
    And a MIFARE Ultralight in the field, with these samples:
      | uid | 04 11 22 33 44 55 66 |
    And the tag is listed
    When the host sends D4 08 63 02 00 63 03 00 63 0D 10 63 3D 04
    And the host sends D4 42 <packed>
    Then the reply is D5 43 <answer>

    # READ of page 0 with its CRC is 30 00 02 A8. The answer has 18 bytes, and so 162 bits.
    Examples:
      | id    | what                                             | packed         | answer             |
      | right | a read goes out with the host's parity bits      | 30 01 0A 40 05 | 00 04 22 <rest:19> |
      | wrong | a wrong parity bit makes the tag ignore the read | 30 01 0A 40 0D | 01                 |

  @pn532:7.3.9 @id:ciu/last-bits @covers:rule/thru-follows-registers
  Scenario: CIU_Control tells of the last answer, not of an earlier one
    Given the bench, because tags differ in the NAK that they give
    And a MIFARE Ultralight in the field
    And the tag is listed
    And the host sends D4 08 63 03 00
    And the host sends D4 42 30 FF
    When the host sends D4 08 63 02 00 63 3D 07
    And the host sends D4 42 52
    And the host sends D4 06 63 3C
    Then bits 07 of VAL1 are 00
