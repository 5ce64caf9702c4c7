# Generated from atr.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122T: atr

  @id:examples/atr-classic-1k @acr122t:3.1.1 @covers:example/atr-classic-1k
  Scenario: The ATR of a MIFARE Classic 1K
    Given a MIFARE Classic 1K in the field
    And the tag's identity is known
    And the field SEL_RES is 08
    When the host reads the ATR
    Then the reply is 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 00 01 00 00 00 00 6A

  @id:examples/atr-desfire @acr122t:3.1.2 @covers:example/atr-desfire
  Scenario: The ATR of a DESFire
    Given a MIFARE DESFire in the field
    When the host reads the ATR
    Then the reply is 3B 86 80 01 06 75 77 81 02 80 00 (erratum T-8)

  @id:examples/ats-of-type-a @acr122t:3.1.2 @covers:example/ats-of-type-a
  Scenario: The ATS tells a Type A card from a Type B
    Given a MIFARE DESFire in the field
    # Derived: No reply is printed. This is the ATS of the example above it.
    When the host sends FF CA 01 00 00
    Then the reply is 06 75 77 81 02 80 90 00

  @id:examples/atr-type-b @acr122t:3.1.2 @covers:example/atr-type-b
  Scenario: The ATR of an ST19XRC8E
    Given an ISO 14443-4 Type B tag in the field, with these samples:
      | atqb | 50 12 23 45 56 12 53 54 4E 33 81 C3 |
    # Printed reply: 3B 86 80 01 50 12 23 45 56 12 53 54 4E 33 81 C3 55 in the table
    When the host reads the ATR
    Then the reply is 3B 8C 80 01 50 <atqb=12 23 45 56 12 53 54 4E 33 81 C3> <tck=55> (erratum T-2, T-9)
    And the ATR ends in its check byte
