# Generated from examples-general.yaml by scripts/generate. Edit the specification, not this file.
Feature: PN532: examples general

  @id:examples/ambles @pn532:6.2.1.6 @covers:example/ambles
  Scenario: GetFirmwareVersion with and without a preamble and a postamble
    Given a reference has firmware=1.6
    And the link is HSU or I2C
    # Derived: The manual prints XX for the bytes around the frame, and no reply.
    When the host sends the frame 11 22 33 44 55 00 FF 02 FE D4 02 2A 66 77 88 99
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 06 FA D5 03 32 <Ver=01> <Rev=06> 07 <DCS=E8> 00 (erratum P-3)
    # Derived: The manual prints XX for the bytes around the frame, and no reply.
    When the host sends the frame 00 FF 02 FE D4 02 2A 66 77 88 99
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 06 FA D5 03 32 <Ver=01> <Rev=06> 07 <DCS=E8> 00
    # Derived: The manual prints XX for the bytes around the frame, and no reply.
    When the host sends the frame 11 22 33 44 55 00 FF 02 FE D4 02 2A
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 06 FA D5 03 32 <Ver=01> <Rev=06> 07 <DCS=E8> 00
    # Derived: The manual prints no reply.
    When the host sends the frame 00 FF 02 FE D4 02 2A
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 06 FA D5 03 32 <Ver=01> <Rev=06> 07 <DCS=E8> 00

  @id:examples/virtual-card @pn532:6.3.2.5 @covers:example/virtual-card @hardware
  Scenario: Virtual Card mode, and then the status
    Given the host sends D4 52 00
    And the host sends D4 04
    # Derived: The manual prints no reply.
    When the host sends D4 14 02 00
    Then the reply is D5 15
    # Derived: The manual prints D4 04 alone. The chip sleeps, so the wake-up preamble goes first.
    When the host sends the frame 55 55 00*14 00 00 FF 02 FE D4 04 28 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 06 FA D5 05 00 00 00 <sam_status=80> <status_DCS=A6> 00

  @id:examples/echo-back-106 @pn532:7.2.1 @covers:example/echo-back-106 @hardware
  Scenario: The echo back test at 106 kbps, at once
    Given the bench, because it takes a second device to play the initiator
    # Derived: The manual prints the command without its frame.
    When the host sends the frame 00 00 FF 06 FA D4 00 05 00 00 00 27 00 and listens for 100 ms
    Then the reply is 00 00 FF 00 FF 00
    And the bench starts recording
    And the initiator sends the frame 11 22 33 with rate=106, CRC=no
    And the initiator receives 11 22 33
    And the recording has lasted 0 to 2 ms

  @id:examples/echo-back-212 @pn532:7.2.1 @covers:example/echo-back-212 @hardware
  Scenario: The echo back test at 212 kbps, after 64 ms
    Given the bench, because it takes a second device to play the initiator
    # Derived: The manual prints the command without its frame.
    When the host sends the frame 00 00 FF 06 FA D4 00 05 80 92 92 83 00 and listens for 100 ms
    Then the reply is 00 00 FF 00 FF 00
    And the bench starts recording
    And the initiator sends the frame 04 11 22 33 with rate=212
    And the initiator receives 04 11 22 33
    And the recording has lasted 64 to 66 ms

  @id:examples/echo-back-424 @pn532:7.2.1 @covers:example/echo-back-424 @hardware
  Scenario: The echo back test at 424 kbps, at once
    Given the bench, because it takes a second device to play the initiator
    # Derived: The bytes are missing.
    When the host sends the frame 00 00 FF 06 FA D4 00 05 00 A2 A2 E3 00 and listens for 100 ms
    Then the reply is 00 00 FF 00 FF 00 (erratum P-23)
    And the initiator sends the frame 04 11 22 33 with rate=424
    And the initiator receives 04 11 22 33

  @id:examples/version @pn532:7.2.2 @covers:example/version
  Scenario: The firmware is version 1.6
    Given a reference has firmware=1.6
    When the host sends D4 02
    Then the reply is D5 03 32 <Ver=01> <Rev=06> 07 (erratum P-31)
    And the reply is D5 03 32 01 06 07 (assumed)

  @id:examples/read-registers @pn532:7.2.4 @covers:example/read-registers @in-reader
  Scenario: Read CIU_Status1 and P7CFGA
    When the host sends D4 06 63 37 FF F4
    Then the reply is D5 07 <Status1=21> <P7CFGA=07>

  @id:examples/write-registers @pn532:7.2.5 @covers:example/write-registers @hardware
  Scenario: Write CIU_CommIEn and P7CFGA
    Given the link is HSU or I2C
    When the host sends D4 08 63 32 39 FF F4 00
    Then the reply is D5 09 (erratum P-13, P-28)
    And the host sends D4 06 63 32 FF F4
    And the reply is D5 07 39 00 (assumed)

  @id:examples/write-gpio @pn532:7.2.7 @covers:example/write-gpio @hardware
  Scenario: Set P30 and P31 alone, and then all the pins
    Given the link is HSU or I2C
    # Derived: The bytes are missing, and follow from the description.
    When the host sends D4 0E 83 00
    Then the reply is D5 0F (erratum P-28)
    And the host sends D4 0C
    And bits 3C of P3 are 00
    # Derived: The bytes are missing, and follow from the description.
    When the host sends D4 0E BF 86
    Then the reply is D5 0F (erratum P-28)
    And the host sends D4 0C
    And the reply is D5 0D 3F 06 ?? (erratum P-27)

  @id:examples/version-frames @pn532:7.2.9 @covers:example/version-frames @hardware
  Scenario: GetFirmwareVersion with and without fRemovePrePostAmble
    Given a reference has firmware=1.6
    # Printed reply: 00 00 FF 06 FA D5 03 32 01 05 07 E9 00
    When the host sends the frame 00 00 FF 02 FE D4 02 2A 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 06 FA D5 03 32 <Ver=01> <Rev=06> 07 <DCS=E8> 00 (erratum P-31)
    When the host sends D4 12 74
    # Printed reply: 00 FF 06 FA D5 03 32 01 05 07 E9
    And the host sends the frame 00 00 FF 02 FE D4 02 2A 00
    Then the reply is 00 FF 00 FF 00 FF 06 FA D5 03 32 <Ver=01> <Rev=06> 07 <DCS=E8> (erratum P-31)

  @id:examples/sam-transaction @pn532:7.2.10 @covers:example/sam-transaction @hardware
  Scenario: A transaction in Virtual Card mode, checked in Wired Card mode
    Given the bench, because it takes a contactless SAM wired to the chip, and a second device as reader
    And the chip's companion SAM is an ISO 14443-4 Type A tag with uid=5A 4D 00 01, file2=00 00
    # Derived: The manual names the commands and prints no bytes.
    When the host sends D4 14 02 00
    Then the reply is D5 15
    When an initiator looks for a Type A card
    And the initiator sends 00 D6 82 00 02 CA FE
    And the initiator releases the chip
    And the initiator receives empty
    # Derived: The manual names the commands and prints no bytes.
    And the host sends D4 04
    Then the reply is D5 05 00 00 00 83
    When the host sends D4 14 01
    # Derived: The manual names the commands and prints no bytes.
    And the host sends D4 14 03
    Then the reply is D5 15
    # Derived: The manual names the commands and prints no bytes.
    When the host sends D4 4A 01 00
    Then the reply is D5 4B 01 01 <sens_res:2> 20 04 5A 4D 00 01 <ats:*>
    # Derived: The manual names the commands and prints no bytes.
    When the host sends D4 40 01 00 B0 82 00 02
    Then the reply is D5 41 00 CA FE 90 00
    # Derived: The manual names the commands and prints no bytes.
    When the host sends D4 14 01
    Then the reply is D5 15
    # Derived: The manual names the commands and prints no bytes.
    When the host sends D4 14 02 00
    Then the reply is D5 15
