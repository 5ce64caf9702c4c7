# Generated from examples-classic.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122U: examples classic

  @id:examples/classic-read @acr122u:classic @covers:example/classic-read
  Scenario: MIFARE Classic: poll, authenticate, read and halt
    Given a MIFARE Classic 4K in the field, with these samples:
      | uid    | F6 8E 2A 99 |
      | block4 | 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 |
    And key A of block 4 is known
    When the host sends FF 00 00 00 04 D4 4A 01 00
    Then the reply is 61 <length in 0E/11 = 0E>
    When the host sends FF C0 00 00 <length=0E>
    Then the reply is D5 4B 01 01 00 <sens_res_low in 02/42 = 02> 18 <n=04> <uid:n=F6 8E 2A 99> 90 00 (erratum U-20)
    When the host sends FF 00 00 00 0F D4 40 01 60 04 <key=FF FF FF FF FF FF> <uid[-4:]=F6 8E 2A 99>
    Then the reply is 61 05
    When the host sends FF C0 00 00 05
    Then the reply is D5 41 00 90 00
    When the host sends FF 00 00 00 05 D4 40 01 30 04
    Then the reply is 61 15
    When the host sends FF C0 00 00 15
    Then the reply is D5 41 00 <data=01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16> 90 00 (erratum U-16)
    When the host sends FF 00 00 00 03 D4 44 01
    Then the reply is 61 05
    When the host sends FF C0 00 00 05
    Then the reply is D5 45 00 90 00

  @id:examples/no-tag @acr122u:classic @covers:example/no-tag
  Scenario: MIFARE Classic and Ultralight: no tag is found
    Given an empty field
    When the host sends FF 00 00 00 04 D4 4A 01 00
    Then the reply is 61 05
    When the host sends FF C0 00 00 05
    Then the reply is D5 4B 00 90 00

  @id:examples/classic-key-b @acr122u:classic @covers:example/classic-key-b
  Scenario: MIFARE Classic: authenticate with key B
    Given a MIFARE Classic in the field, with these samples:
      | uid    | F6 8E 2A 99 |
      | block4 | 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 |
    And key B of block 4 is known
    And the tag is listed
    # Derived: No reply is printed. This is the one of the step beside it.
    When the host sends FF 00 00 00 0F D4 40 01 61 04 <key=FF FF FF FF FF FF> <uid[-4:]=F6 8E 2A 99>
    Then the reply is 61 05 (erratum U-7)
    # Derived: No reply is printed. This is the one of the step beside it.
    When the host sends FF C0 00 00 05
    Then the reply is D5 41 00 90 00 (erratum U-7)

  @id:examples/classic-update @acr122u:classic @covers:example/classic-update @writes
  Scenario: MIFARE Classic: update block 4
    Given a MIFARE Classic in the field
    And block 4 is authenticated with key A
    When the host sends FF 00 00 00 15 D4 40 01 A0 04 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10
    Then the reply is 61 05
    When the host sends FF C0 00 00 05
    Then the reply is D5 41 00 90 00
    And block 4 reads 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10

  @id:examples/value-blocks @acr122u:value-blocks @covers:example/value-blocks @writes
  Scenario: Store a value, increment it and copy it
    Given a MIFARE Classic in the field
    And block 5 is authenticated with key A
    When the host sends FF 00 00 00 15 D4 40 01 A0 05 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
    Then the reply is 61 05
    When the host sends FF C0 00 00 05
    Then the reply is D5 41 00 90 00
    When the host sends FF 00 00 00 09 D4 40 01 C1 05 01 00 00 00
    Then the reply is 61 05
    When the host sends FF C0 00 00 05
    Then the reply is D5 41 00 90 00
    When the host sends FF 00 00 00 05 D4 40 01 B0 05
    Then the reply is 61 05
    When the host sends FF C0 00 00 05
    Then the reply is D5 41 00 90 00
    When the host sends FF 00 00 00 05 D4 40 01 30 05
    Then the reply is 61 15
    When the host sends FF C0 00 00 15
    Then the reply is D5 41 00 65 00 00 00 9A FF FF FF 65 00 00 00 05 FA 05 FA 90 00
    When the host sends FF 00 00 00 05 D4 40 01 C2 05
    Then the reply is 61 05
    When the host sends FF C0 00 00 05
    Then the reply is D5 41 00 90 00
    When the host sends FF 00 00 00 05 D4 40 01 B0 06
    Then the reply is 61 05
    When the host sends FF C0 00 00 05
    Then the reply is D5 41 00 90 00
    When the host sends FF 00 00 00 05 D4 40 01 30 06
    Then the reply is 61 15
    When the host sends FF C0 00 00 15
    Then the reply is D5 41 00 65 00 00 00 9A FF FF FF 65 00 00 00 05 FA 05 FA 90 00

  @id:examples/value-decrement @acr122u:value-blocks @covers:example/value-decrement @writes
  Scenario: Decrement a value, and cancel that by a restore
    Given a MIFARE Classic in the field
    And block 5 is authenticated with key A
    And block 5 is written with 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
    # Derived: No reply is printed. This is the one of the step beside it.
    When the host sends FF 00 00 00 09 D4 40 01 C0 05 01 00 00 00
    Then the reply is 61 05 (erratum U-7)
    # Derived: No reply is printed. This is the one of the step beside it.
    When the host sends FF C0 00 00 05
    Then the reply is D5 41 00 90 00 (erratum U-7)
    # Derived: No reply is printed. This is the one of the step beside it.
    When the host sends FF 00 00 00 05 D4 40 01 C2 05
    Then the reply is 61 05 (erratum U-7)
    # Derived: No reply is printed. This is the one of the step beside it.
    When the host sends FF C0 00 00 05
    Then the reply is D5 41 00 90 00 (erratum U-7, U-17)
    And the host sends D4 40 01 B0 05
    And the reply is D5 41 00
    And block 5 reads 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
