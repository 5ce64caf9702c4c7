# Generated from examples-felica-topaz.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122T: examples felica topaz

  @id:examples/felica-connect @acr122t:7.3 @covers:example/felica-connect
  Scenario: Connect a FeliCa tag
    Given a FeliCa tag in the field
    And the tag's identity is known
    When the host reads the ATR
    Then the reply is 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 F0 11 00 00 00 00 8A (erratum T-11)
    # Derived: No reply is printed. This is the NFC ID that the chip reports.
    When the host sends FF CA 00 00 00
    Then the reply is <uid:8> 90 00

  @id:examples/felica-read @acr122t:7.3 @covers:example/felica-read
  Scenario: Read a FeliCa block without and with a pseudo APDU
    Given a FeliCa tag in the field, with these samples:
      | block0 | 00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA |
    And the FeliCa tag has service 0109
    When the host sends 10 06 <uid:8> 01 09 01 01 80 00
    Then the reply is 1D 07 <uid:8> 00 00 01 <data=00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA> 90 00 (erratum T-17, T-18)
    When the host sends FF 00 00 00 13 D4 40 01 10 06 <uid:8> 01 09 01 01 80 00
    Then the reply is D5 41 00 1D 07 <uid:8> 00 00 01 <data=00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA> 90 00

  @id:examples/topaz-read @acr122t:7.4 @covers:example/topaz-read
  Scenario: Connect a Topaz tag and read it
    Given a Topaz in the field, with these samples:
      | uid    | 18 26 21 00 |
      | block1 | 18 00 00 00 00 00 00 00 |
    When the host reads the ATR
    Then the reply is 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 F0 04 00 00 00 00 9F (erratum T-11)
    When the host sends 01 08
    Then the reply is <byte=18> 90 00 (erratum T-17)
    When the host sends FF 00 00 00 05 D4 40 01 01 08
    Then the reply is D5 41 00 <byte=18> 90 00
    # Derived: The middle of the 122 bytes is elided. It holds the byte just read.
    When the host sends 00
    Then the reply is 11 <hr1=48> <uid_start=18 26> <uid_rest:6> <byte> <data:110> <last=00> 90 00 (erratum T-18, T-19)

  @id:examples/topaz-update @acr122t:7.4 @covers:example/topaz-update @writes
  Scenario: Update a byte of a Topaz tag
    Given a Type 1 tag in the field
    When the host sends 53 08 FF
    Then the reply is FF 90 00
    And the host sends 01 08
    And the reply is FF 90 00
