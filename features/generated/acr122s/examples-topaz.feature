# Generated from examples-topaz.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122S: examples topaz

  @id:examples/topaz-write-erase @acr122s:6.5 @covers:example/topaz-write-erase @writes @firmware:103+
  Scenario: Example 1: Write-with-erase of 8 bytes
    Given a reference has sam=none
    And a Topaz 512 in the field
    And the tag is listed
    When the host sends 02 6F 12 00 00 00 00 01 00 00 00 | FF 00 00 00 0D D4 40 01 54 05 01 23 45 67 89 AB CD EF
    Then the reply is 02 80 0D 00 00 00 00 01 01 00 00 | D5 09 05 01 23 45 67 89 AB CD EF 90 00 (erratum S-9)

  @id:examples/topaz-write-no-erase @acr122s:6.5 @covers:example/topaz-write-no-erase @irreversible @firmware:103+
  Scenario: Example 2: Write-no-erase of 8 bytes
    Given a reference has sam=none
    And a Topaz 512 in the field
    And the tag is listed
    When the host sends 02 6F 12 00 00 00 00 01 00 00 00 | FF 00 00 00 0D D4 40 01 1B 05 FF FF FF FF FF FF FF FF
    Then the reply is 02 80 0D 00 00 00 00 01 01 00 00 | D5 09 05 FF FF FF FF FF FF FF FF 90 00 (erratum S-9)

  @id:examples/topaz-read-8 @acr122s:6.5 @covers:example/topaz-read-8 @firmware:103+
  Scenario: Example 3: read 8 bytes
    Given a reference has sam=none
    And a Topaz 512 in the field, with these samples:
      | block5 | 01 23 45 67 89 AB CD EF |
    And the tag is listed
    # Printed request: FF 00 00 00 0D D4 40 01 02 05 00 00 00 00 00 00 00 in the text; the frame is right
    When the host sends 02 6F 12 00 00 00 00 01 00 00 00 | FF 00 00 00 0D D4 40 01 02 05 00 00 00 00 00 00 00 00
    Then the reply is 02 80 0D 00 00 00 00 01 01 00 00 | D5 09 05 <data=01 23 45 67 89 AB CD EF> 90 00 (erratum S-9, S-11)

  @id:examples/topaz-read-segment @acr122s:6.5 @covers:example/topaz-read-segment @firmware:103+
  Scenario: Example 4: read a segment
    Given a reference has sam=none
    And a Topaz 512 in the field
    And the tag is listed
    # Printed request: 02 6F 12 00 00 00 00 01 00 00 00 | FF 00 00 00 0D D4 40 01 10 00 00 00 00 00 00 00 00
    # Printed reply: 02 80 0D 00 00 00 00 01 01 00 00 | D5 41 00 ... 90 00
    # Derived: The 128 bytes are elided. They start with the UID, by Appendix B.
    When the host sends 02 6F 12 00 00 00 00 01 00 00 00 | FF 00 00 00 0D D4 40 01 10 00 00 00 00 00 00 00 00 00
    Then the reply is 02 80 85 00 00 00 00 01 01 00 00 | D5 41 00 <uid:4> <data:124> 90 00 (erratum S-11, S-12)

  @id:examples/topaz-write-bytes @acr122s:6.5 @covers:example/topaz-write-bytes @writes @firmware:103+
  Scenario: Example 5: write many bytes
    Given a reference has sam=none
    And a Type 1 tag in the field
    And the tag is listed
    When the host sends 02 6F 3B 00 00 00 00 01 00 00 00 | FF 00 00 00 36 D4 40 01 58 20 30 00 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00 (erratum S-13)

  @id:examples/topaz-write-blocks @acr122s:6.5 @covers:example/topaz-write-blocks @writes @firmware:103+
  Scenario: Example 6: write many blocks
    Given a reference has sam=none
    And a Topaz 512 in the field
    And the tag is listed
    When the host sends 02 6F 3B 00 00 00 00 01 00 00 00 | FF 00 00 00 36 D4 40 01 5A 04 30 00 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47
    Then the reply is 02 80 04 00 00 00 00 01 01 00 00 | D5 09 90 00 (erratum S-9, S-13)

  @id:examples/type-1-read @acr122s:6.9 @covers:example/type-1-read
  Scenario: Type 1 flow: poll, read and deselect
    Given a reference has sam=none
    And a Topaz in the field, with these samples:
      | uid    | B5 3E 21 00 |
      | block1 | 18 00 00 00 00 00 00 00 |
    When the host sends 02 6F 0B 00 00 00 00 01 00 00 00 | FF 00 00 00 06 D4 32 05 00 00 01
    Then the reply is 02 80 04 00 00 00 00 01 01 00 00 | D5 33 90 00
    When the host sends 02 6F 09 00 00 00 00 01 00 00 00 | FF 00 00 00 04 D4 4A 01 04
    Then the reply is 02 80 0C 00 00 00 00 01 01 00 00 | D5 4B 01 01 0C 00 <uid=B5 3E 21 00> 90 00
    When the host sends 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 01 08
    Then the reply is 02 80 06 00 00 00 00 01 01 00 00 | D5 41 00 <byte=18> 90 00
    # Derived: The 120 bytes of memory are elided. They hold the UID and the byte just read.
    When the host sends 02 6F 09 00 00 00 00 01 00 00 00 | FF 00 00 00 04 D4 40 01 00
    Then the reply is 02 80 7F 00 00 00 00 01 01 00 00 | D5 41 00 11 <hr1=48> <uid> <uid_rest:4> <byte> <data:111> 90 00 (erratum S-23)
    When the host sends 02 6F 08 00 00 00 00 01 00 00 00 | FF 00 00 00 03 D4 44 01
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 45 00 90 00

  @id:examples/type-1-update @acr122s:6.9 @covers:example/type-1-update @writes
  Scenario: Type 1 flow: update one byte
    Given a reference has sam=none
    And a Type 1 tag in the field
    And the tag is listed
    # Printed reply: 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 FF 90 00
    When the host sends 02 6F 0B 00 00 00 00 01 00 00 00 | FF 00 00 00 06 D4 40 01 53 08 FF
    Then the reply is 02 80 06 00 00 00 00 01 01 00 00 | D5 41 00 FF 90 00 (erratum S-22)
    And the host sends D4 40 01 01 08
    And the reply is D5 41 00 FF

  @id:examples/type-1-update-several @acr122s:6.9 @covers:example/type-1-update-several @writes @firmware:103+
  Scenario: Type 1 flow: update several bytes
    Given a reference has sam=none
    And a Type 1 tag in the field
    And the tag is listed
    # Printed reply: 02 80 06 00 00 00 00 01 01 00 00 | D5 41 00 90 00
    When the host sends 02 6F 0D 00 00 00 00 01 00 00 00 | FF 00 00 00 08 D4 40 01 58 08 02 AA BB
    Then the reply is 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00 (erratum S-10, S-22)
