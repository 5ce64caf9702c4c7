# Generated from examples-initiator.yaml by scripts/generate. Edit the specification, not this file.
Feature: PN532: examples initiator

  @id:examples/list-type-a @pn532:7.3.5 @covers:example/list-type-a @in-reader
  Scenario: List one Type A target
    Given a MIFARE Classic 1K in the field, with these samples:
      | uid | 92 2E 58 32 |
    # Printed reply: D5 4B 01 01 04 00 08 04 92 2E 58 32
    When the host sends D4 4A 01 00
    Then the reply is D5 4B 01 01 00 <sens_res_low in 04/44 = 04> <sel_res in 08/88 = 08> <n=04> <uid:n=92 2E 58 32> (erratum P-43)

  @id:examples/list-type-b @pn532:7.3.5 @covers:example/list-type-b @in-reader
  Scenario: List one Type B card, by either method
    Given an ISO 14443-4 Type B tag in the field, with these samples:
      | atqb   | 50 01 02 03 04 00 00 00 00 00 00 00 |
      | attrib | 01 |
    When the host sends D4 4A 01 03 00
    Then the reply is D5 4B 01 01 50 <pupi=01 02 03 04> <rest=00*7> <n=01> <attrib_res:n=01> (erratum P-45)
    When the host sends D4 32 01 00
    And the host sends D4 4A 01 03 00 01
    Then the reply is D5 4B 01 01 50 <next_pupi=01 02 03 04> <rest=00*7> <n=01> <attrib_res:n=01> (erratum P-45)

  @id:examples/list-felica @pn532:7.3.5 @covers:example/list-felica @in-reader
  Scenario: List one target at 212 kbps, with its system code
    Given a FeliCa tag in the field, with these samples:
      | uid    | 01 01 06 01 67 02 A5 15 |
      | pmm    | 03 00 4B 02 4F 49 8A 8A |
      | system | FF FF |
    When the host sends D4 4A 01 01 00 FF FF 01 00
    Then the reply is D5 4B 01 01 14 01 <idm=01 01 06 01 67 02 A5 15> <pad=03 00 4B 02 4F 49 8A 8A> <system=FF FF>

  @id:examples/list-jewel @pn532:7.3.5 @covers:example/list-jewel @in-reader
  Scenario: List a Jewel
    Given a Type 1 tag in the field, with these samples:
      | uid | 92 2E 58 32 |
    # Printed reply: D5 4B 01 01 04 00 92 2E 58 32
    When the host sends D4 4A 01 04
    Then the reply is D5 4B 01 01 0C 00 <id=92 2E 58 32> (erratum P-46)

  @id:examples/step-by-step @pn532:7.3.6 @covers:example/step-by-step @in-reader
  Scenario: InListPassiveTarget, InATR and InPSL do what InJumpForDEP does
    Given a DEP peer in the field
    And the DEP peer's attributes are known
    And the DEP peer echoes its data
    # Derived: The manual names the commands and prints no bytes.
    When the host sends D4 4A 01 00
    Then the reply is D5 4B 01 01 <sens_res:2> 40 04 <uid:4>
    # Derived: The manual names the commands and prints no bytes.
    When the host sends D4 50 01 00
    Then the reply is D5 51 00 <nfcid3:10> 00 <bs> <br> <to> <pp> <gt:0..47>
    # Derived: The manual names the commands and prints no bytes.
    When the host sends D4 4E 01 00 00
    Then the reply is D5 4F 00
    And the host sends D4 40 01 00 B0 12 34
    And the reply is D5 41 00 00 B0 12 34

  @id:examples/mifare @pn532:7.3.8 @covers:example/mifare @writes @in-reader
  Scenario: Authenticate, read and write block 2 of a MIFARE Classic
    Given a MIFARE Classic in the field, with these samples:
      | uid | E2 3F B8 1E |
    And key A of block 2 is known
    And the tag is listed
    # Printed request: 40 D4 01 60 02 FF FF FF FF FF E2 3F B8 1E
    # Derived: The manual prints no reply.
    When the host sends D4 40 01 60 02 <key=FF FF FF FF FF FF> <uid[-4:]=E2 3F B8 1E>
    Then the reply is D5 41 00 (erratum P-49)
    # Printed request: 30 02 D4 40 01
    # Derived: The manual prints no reply.
    When the host sends D4 40 01 30 02
    Then the reply is D5 41 00 <data:16> (erratum P-49)
    # Derived: The manual prints no reply.
    When the host sends D4 40 01 A0 02 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10
    Then the reply is D5 41 00
    And block 2 reads 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10

  @id:examples/iso-14443-4-read @pn532:7.3.8 @covers:example/iso-14443-4-read @in-reader
  Scenario: Read 16 bytes from an ISO/IEC 14443-4 card
    Given an ISO 14443-4 tag in the field, with these samples:
      | file2 | 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F |
    And the tag is listed
    # Derived: The manual has dots for 05 to 0E. A card without that file gives its own status word.
    When the host sends D4 40 01 00 B0 82 00 10
    Then the reply is D5 41 00 <data:0..16=00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F> <sw1 in 61-6F/90 = 90> <sw2=00>

  @id:examples/felica-echo @pn532:7.3.8 @covers:example/felica-echo @irreversible @in-reader
  Scenario: A FeliCa card echoes a frame
    Given the bench, because no real FeliCa card echoes the command F0
    And a FeliCa tag in the field, with these samples:
      | echo | F0 |
    And the tag is listed
    When the host sends D4 40 01 06 F0 00 FF 11 22
    Then the reply is D5 41 00 06 F0 00 FF 11 22

  @id:examples/felica-mute @pn532:7.3.8 @covers:example/felica-mute @irreversible @in-reader
  Scenario: A FeliCa card does not answer
    Given a FeliCa tag in the field
    And the tag is listed
    When the host sends D4 40 01 06 F0 00 FF 11 22
    Then the reply is D5 41 01

  @id:examples/dep-echo @pn532:7.3.8 @covers:example/dep-echo @irreversible @in-reader
  Scenario: A DEP target echoes a message
    Given a DEP peer in the field
    And the DEP peer echoes its data
    And the host sends InJumpForDEP
    When the host sends D4 40 01 11 22 33 44
    Then the reply is D5 41 00 11 22 33 44

  @id:examples/jewel-read-all @pn532:7.3.8 @covers:example/jewel-read-all @in-reader
  Scenario: Read all the bytes of a Jewel
    Given a Topaz in the field, with these samples:
      | hr      | 01 3C |
      | uid     | CC 15 30 FF 01 01 25 |
      | block1  | 12 |
      | block13 | 00 00 00 AA 00 00 00 00 |
    And the tag is listed
    # Derived: The manual has dots for 98 of the 122 bytes.
    When the host sends D4 40 01 00
    Then the reply is D5 41 00 <header=01 3C> <uid=CC 15 30 FF> <start=01 01 25 00 12> <middle:98> <end=AA 00 00 00 00 01 60 00 00 00 00 00 00>

  @id:examples/jewel-write-byte @pn532:7.3.8 @covers:example/jewel-write-byte @writes @irreversible @in-reader
  Scenario: Write one byte of a Jewel without erasing it
    Given a Topaz in the field
    And the tag is listed
    And the host sends D4 40 01 53 0A 00
    # Printed request: D4 40 01 1A 02 55
    # Printed reply: D5 41 00
    When the host sends D4 40 01 1A 0A 55
    Then the reply is D5 41 00 55 or D5 41 00 (erratum P-52)
    And the host sends D4 40 01 01 0A
    And the reply is D5 41 00 55

  @id:examples/jewel-write-block @pn532:7.3.8 @covers:example/jewel-write-block @writes @in-reader
  Scenario: Write eight bytes of a Jewel
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends D4 40 01 55 02 01 02 03 04 05 06 07 08
    Then the reply is D5 41 00 (assumed) (erratum P-51, P-52)
    And the host sends D4 40 01 01 17
    And the reply is D5 41 00 08 (assumed)

  @id:examples/auto-poll-felica @pn532:7.3.13 @covers:example/auto-poll-felica @in-reader
  Scenario: Poll for targets at 212 kbps
    Given a FeliCa tag in the field, with these samples:
      | uid | 01 01 06 01 46 05 8F 1A |
      | pmm | 04 01 4B 02 4F 49 93 FF |
    When the host sends D4 60 01 01 01
    Then the reply is D5 61 01 11 13 01 12 01 <idm=01 01 06 01 46 05 8F 1A> <pad=04 01 4B 02 4F 49 93 FF> (erratum P-59)

  @id:examples/auto-poll-two @pn532:7.3.13 @covers:example/auto-poll-two @in-reader
  Scenario: Poll for targets at 106 kbps, and find a MIFARE card and a DEP target
    Given the bench, because two tags must lie in the field at once, and a changer places one
    And a MIFARE Classic 1K in the field, with these samples:
      | uid | 92 2E 58 32 |
    And the bench adds a DEP peer with uid=08123456, atqa=0008, nfcid3=00112233445566778899, pp=01
    # Printed request: D4 60 01 00 01
    # Printed reply: D5 61 02 10 09 04 92 2E 58 32 01 04 00 80 40 18 02 00 08 40 04 08 12 34 56 00 11 22 33 44 55 66 77 88 99 00 00 00 09 01
    When the host sends D4 60 01 01 00
    Then the reply is D5 61 02 10 09 01 00 04 08 04 92 2E 58 32 40 18 02 00 08 40 04 08 12 34 56 00 11 22 33 44 55 66 77 88 99 00 00 00 09 01 (erratum P-43, P-60)
