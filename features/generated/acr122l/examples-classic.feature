# Generated from examples-classic.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122L: examples classic

  @id:examples/classic-read @acr122l:5.1 @covers:example/classic-read
  Scenario: Example 1: poll for a MIFARE Classic, authenticate, read and halt
    Given a reference has sam=none
    And a MIFARE Classic 4K in the field, with these samples:
      | uid    | F6 8E 2A 99 |
      | block4 | 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 |
    And key A of block 4 is known
    When the host sends 02 6F 09 00 00 00 00 01 00 00 00 | FF 00 00 00 04 D4 4A 01 00
    Then the reply is 02 80 0E 00 00 00 00 01 01 00 00 | D5 4B 01 01 00 <sens_res_low in 02/42 = 02> 18 <n=04> <uid:n=F6 8E 2A 99> 90 00
    # Printed request: 02 6F 14 00 00 00 00 00 01 00 00 00 | FF 00 00 00 0F D4 40 01 60 04 FF FF FF FF FF FF F6 8E 2A 99
    When the host sends 02 6F 14 00 00 00 00 01 00 00 00 | FF 00 00 00 0F D4 40 01 60 04 <key=FF FF FF FF FF FF> <uid[-4:]=F6 8E 2A 99>
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00 (erratum L-3)
    # Printed reply: 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 90 00
    When the host sends 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 30 04
    Then the reply is 02 80 15 00 00 00 00 01 01 00 00 | D5 41 00 <data=01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16> 90 00 (erratum L-4)
    When the host sends 02 6F 08 00 00 00 00 01 00 00 00 | FF 00 00 00 03 D4 44 01
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 45 00 90 00

  @id:examples/classic-key-b @acr122l:5.1 @covers:example/classic-key-b
  Scenario: Example 1: authenticate with key B
    Given a reference has sam=none
    And a MIFARE Classic in the field, with these samples:
      | uid    | F6 8E 2A 99 |
      | block4 | 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 |
    And key B of block 4 is known
    And the tag is listed
    # Printed request: 02 6F 14 00 00 00 00 00 01 00 00 00 | FF 00 00 00 0F D4 40 01 61 04 FF FF FF FF FF FF F6 8E 2A 99
    # Derived: No reply is printed. This is the one of the step beside it.
    When the host sends 02 6F 14 00 00 00 00 01 00 00 00 | FF 00 00 00 0F D4 40 01 61 04 <key=FF FF FF FF FF FF> <uid[-4:]=F6 8E 2A 99>
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00 (erratum L-3)

  @id:examples/classic-update @acr122l:5.1 @covers:example/classic-update @writes
  Scenario: Example 1: update block 4
    Given a reference has sam=none
    And a MIFARE Classic in the field
    And block 4 is authenticated with key A
    # Printed reply: 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D5 41 00 90 00
    When the host sends 02 6F 1A 00 00 00 00 01 00 00 00 | FF 00 00 00 15 D4 40 01 A0 04 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00 (erratum L-1)
    And block 4 reads 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10

  @id:examples/value-blocks @acr122l:5.1 @covers:example/value-blocks @writes
  Scenario: Example 2: store a value, increment it and copy it
    Given a reference has sam=none
    And a MIFARE Classic in the field
    And block 5 is authenticated with key A
    # Printed reply: 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D5 41 00 90 00
    When the host sends 02 6F 1A 00 00 00 00 01 00 00 00 | FF 00 00 00 15 D4 40 01 A0 05 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00 (erratum L-1, L-2)
    # Printed reply: 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D5 41 00 90 00
    When the host sends 02 6F 0E 00 00 00 00 01 00 00 00 | FF 00 00 00 09 D4 40 01 C1 05 01 00 00 00
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00 (erratum L-1, L-2)
    # Printed reply: 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D5 41 00 90 00
    When the host sends 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 B0 05
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00 (erratum L-1, L-2)
    # Printed reply: 02 6F 1A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D5 41 00 65 00 00 00 9A FF FF FF 65 00 00 00 05 FA 05 FA 90 00
    When the host sends 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 30 05
    Then the reply is 02 80 15 00 00 00 00 01 01 00 00 | D5 41 00 65 00 00 00 9A FF FF FF 65 00 00 00 05 FA 05 FA 90 00 (erratum L-1, L-2)
    # Printed reply: 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D5 41 00 90 00
    When the host sends 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 C2 05
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00 (erratum L-1, L-2)
    # Printed reply: 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D5 41 00 90 00
    When the host sends 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 B0 06
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00 (erratum L-1, L-2)
    # Printed reply: 02 6F 1A 00 00 00 00 01 00 00 00 | FF 00 00 00 15 D5 41 00 65 00 00 00 9A FF FF FF 65 00 00 00 05 FA 05 FA 90 00
    When the host sends 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 30 06
    Then the reply is 02 80 15 00 00 00 00 01 01 00 00 | D5 41 00 65 00 00 00 9A FF FF FF 65 00 00 00 05 FA 05 FA 90 00 (erratum L-1, L-2)

  @id:examples/value-decrement @acr122l:5.1 @covers:example/value-decrement @writes
  Scenario: Example 2: decrement a value, and cancel that by a restore
    Given a reference has sam=none
    And a MIFARE Classic in the field
    And block 5 is authenticated with key A
    And block 5 is written with 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
    # Derived: No reply is printed. This is the one of the step beside it.
    When the host sends 02 6F 0E 00 00 00 00 01 00 00 00 | FF 00 00 00 09 D4 40 01 C0 05 01 00 00 00
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00
    # Derived: No reply is printed. This is the one of the step beside it.
    When the host sends 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 C2 05
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00
    And the host sends D4 40 01 B0 05
    And the reply is D5 41 00
    And block 5 reads 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
