# Generated from examples-settings.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122U: examples settings

  @id:examples/automatic-activation @acr122u:flow @covers:example/automatic-activation
  Scenario: Disable and enable the automatic ISO 14443-4 activation
    # Derived: No reply is printed. This one follows from the PN532's answer.
    When the host sends FF 00 00 00 03 D4 12 24
    Then the reply is 61 04 (erratum U-7)
    And the host sends FF C0 00 00 04
    And the reply is D5 13 90 00
    # Derived: No reply is printed. This one follows from the PN532's answer.
    When the host sends FF 00 00 00 03 D4 12 34
    Then the reply is 61 04 (erratum U-7)
    And the host sends FF C0 00 00 04
    And the reply is D5 13 90 00

  @id:examples/one-attempt @acr122u:flow @covers:example/one-attempt
  Scenario: Set the retries so that a poll ends at once
    Given an empty field
    # Derived: No reply is printed. This one follows from the PN532's answer.
    When the host sends FF 00 00 00 06 D4 32 05 00 00 00
    Then the reply is 61 04 (erratum U-7, U-11)
    And the host sends FF C0 00 00 04
    And the reply is D5 33 90 00
    And the host sends D4 4A 01 00
    And the reply is D5 4B 00

  @id:examples/antenna @acr122u:flow @covers:example/antenna
  Scenario: Turn the antenna off and on
    # Derived: No reply is printed. This one follows from the PN532's answer.
    When the host sends FF 00 00 00 04 D4 32 01 00
    Then the reply is 61 04 (erratum U-7, U-12)
    And the host sends FF C0 00 00 04
    And the reply is D5 33 90 00
    # Derived: No reply is printed. This one follows from the PN532's answer.
    When the host sends FF 00 00 00 04 D4 32 01 01
    Then the reply is 61 04 (erratum U-7)
    And the host sends FF C0 00 00 04
    And the reply is D5 33 90 00

  @id:examples/status @acr122u:status @covers:example/status
  Scenario: Get the status with a tag in the field
    Given a MIFARE Classic in the field
    And the tag is listed
    When the host sends FF 00 00 00 02 D4 04
    Then the reply is 61 0C
    # Derived: The datasheet prints the fields' names. These are their values for a MIFARE tag.
    When the host sends FF C0 00 00 0C
    Then the reply is D5 05 <err=00> <field in 00-01 = 00> 01 01 00 00 00 <sam_status=80> 90 00 (erratum U-21)

  @id:examples/status-without-tag @acr122u:status @covers:example/status-without-tag
  Scenario: Get the status with no tag in the field
    Given an empty field
    When the host sends FF 00 00 00 02 D4 04
    Then the reply is 61 08
    When the host sends FF C0 00 00 08
    Then the reply is D5 05 <err=00> 00 00 <sam_status=80> 90 00 (erratum U-21)
