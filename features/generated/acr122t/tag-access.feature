# Generated from tag-access.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122T: tag access

  @id:status/tag-apdu/success @acr122t:7.1 @covers:status/tag-apdu/success
  Scenario: APDU for the tag reports: done
    Given an ISO 14443-4 tag in the field
    And the tag answers 00 84 00 00 08 with <random:8> 90 00
    When the host sends APDU for the tag
    Then the status word is 90 00

  @id:status/tag-apdu/failed @acr122t:7.1 @covers:status/tag-apdu/failed
  Scenario: An APDU fails when no tag is there to take it
    Given an empty field
    When the host sends APDU for the tag
    Then the status word is 63 00 (assumed)

  @id:examples/antenna @acr122t:7.0 @covers:example/antenna
  Scenario: Turn the antenna off and on
    # Derived: No reply is printed. This is the PN532's answer and 90 00.
    When the host sends FF 00 00 00 04 D4 32 01 00
    Then the reply is D5 33 90 00
    # Derived: No reply is printed. This is the PN532's answer and 90 00.
    When the host sends FF 00 00 00 04 D4 32 01 01
    Then the reply is D5 33 90 00

  @id:examples/get-challenge @acr122t:7.1 @covers:example/get-challenge
  Scenario: Send Get Challenge to an ISO 14443-4 tag
    Given an ISO 14443-4 tag in the field, with these samples:
      | random | 00 00 00 00 00 00 00 00 1A F7 F3 1B CD 2B A9 58 |
    And the tag answers 00 84 00 00 08 with <random:8> 90 00
    When the host sends 00 84 00 00 08
    Then the reply is <challenge=1A F7 F3 1B CD 2B A9 58> 90 00 (erratum T-17)

  @id:examples/ats-note @acr122t:7.1 @covers:example/ats-note
  Scenario: Get the ATS of a Type A tag
    Given a MIFARE DESFire in the field
    And the tag's identity is known
    # Printed request: FF CA 00 00 01
    # Derived: No reply is printed. This is the ATS that the chip reports.
    When the host sends FF CA 01 00 00
    Then the reply is <ats:*> 90 00 (erratum T-1)

  @id:examples/status @acr122t:7.5 @covers:example/status
  Scenario: Get the status with a tag in the field
    Given a MIFARE Classic in the field
    # Derived: The datasheet prints the fields' names. These are their values for a MIFARE tag.
    When the host sends FF 00 00 00 02 D4 04
    Then the reply is D5 05 <err> <field in 00-01> 01 01 00 00 00 <sam_status=80> 90 00 (erratum T-23)

  @id:examples/status-without-tag @acr122t:7.5 @covers:example/status-without-tag
  Scenario: Get the status with no tag in the field
    Given an empty field
    When the host sends FF 00 00 00 02 D4 04
    Then the reply is D5 05 <err=00> 00 00 <sam_status=80> 90 00 (erratum T-23)
