# Generated from examples-desfire.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122T: examples desfire

  @id:examples/desfire-wrapped-challenge @acr122t:7.2 @covers:example/desfire-wrapped-challenge @irreversible
  Scenario: DESFire example 1: a wrapped command
    Given a MIFARE DESFire in the field, with these samples:
      | challenge | 7B 18 92 9D 9A 25 05 21 |
    And the tag answers 45 with 00 ?? 00-3F
    When the host sends 90 0A 00 00 01 00 00
    Then the reply is <challenge=7B 18 92 9D 9A 25 05 21> 91 AF (erratum T-17)

  @id:examples/desfire-wrapped-version @acr122t:7.2 @covers:example/desfire-wrapped-version
  Scenario: DESFire example 2: chaining in wrapped mode
    Given a MIFARE DESFire in the field, with these samples:
      | uid        | 04 52 5A 19 B2 1B 80 |
      | version    | 04 01 01 00 02 18 05 04 01 01 00 06 18 05 |
      | production | 8E 36 54 4D 40 26 04 |
    When the host sends 90 60 00 00 00
    Then the reply is 04 <hardware=01 01 00 02 18 05> 91 AF (erratum T-17)
    When the host sends 90 AF 00 00 00
    Then the reply is 04 <software=01 01 00 06 18 05> 91 AF
    When the host sends 90 AF 00 00 00
    Then the reply is <serial=04 52 5A 19 B2 1B 80> <production=8E 36 54 4D 40 26 04> 91 00

  @id:examples/desfire-native-challenge @acr122t:7.2 @covers:example/desfire-native-challenge @irreversible
  Scenario: DESFire example 3: a native command
    Given a MIFARE DESFire in the field, with these samples:
      | challenge | 25 9C 65 0C 87 65 1D D7 |
    And the tag answers 45 with 00 ?? 00-3F
    When the host sends 0A 00
    Then the reply is AF <challenge=25 9C 65 0C 87 65 1D D7> (erratum T-17)

  @id:examples/desfire-native-version @acr122t:7.2 @covers:example/desfire-native-version
  Scenario: DESFire example 4: chaining in native mode
    Given a MIFARE DESFire in the field, with these samples:
      | uid        | 04 52 5A 19 B2 1B 80 |
      | version    | 04 01 01 00 02 18 05 04 01 01 00 06 18 05 |
      | production | 8E 36 54 4D 40 26 04 |
    When the host sends 60
    Then the reply is AF 04 <hardware=01 01 00 02 18 05> (erratum T-17)
    When the host sends AF
    Then the reply is AF 04 <software=01 01 00 06 18 05>
    When the host sends AF
    Then the reply is 00 <serial=04 52 5A 19 B2 1B 80> <production=8E 36 54 4D 40 26 04>
