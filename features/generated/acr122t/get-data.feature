# Generated from get-data.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122T: get data

  @id:status/get-data/success @acr122t:4.1 @covers:status/get-data/success
  Scenario: Get Data reports: done
    Given an ISO 14443-4 Type A tag in the field
    When the host sends Get Data
    Then the status word is 90 00

  @id:status/get-data/failed @acr122t:4.1 @covers:status/get-data/failed
  Scenario: Get Data fails without a tag
    Given an empty field
    When the host sends Get Data
    Then the status word is 63 00

  @id:status/get-data/not-supported @acr122t:4.1 @covers:status/get-data/not-supported
  Scenario: A MIFARE Classic has no ATS to get
    Given a MIFARE Classic in the field
    When the host sends FF CA 01 00 00
    Then the status word is 6A 81 (erratum T-10)

  @id:bounds/get-data/item-00 @acr122t:4.1 @covers:command/get-data
  Scenario: Get Data accepts item 00
    Given an ISO 14443-4 Type A tag in the field
    When the host sends Get Data with item=00
    Then the status word is 90 00

  @id:bounds/get-data/item-01 @acr122t:4.1 @covers:command/get-data
  Scenario: Get Data accepts item 01
    Given an ISO 14443-4 Type A tag in the field
    When the host sends Get Data with item=01
    Then the status word is 90 00

  @id:examples/get-uid @acr122t:4.1 @covers:example/get-uid
  Scenario: Get the serial number
    Given a MIFARE Classic in the field
    And the tag's identity is known
    And the tag's UID has 4 bytes
    # Derived: No reply is printed. This is the UID that the chip reports.
    When the host sends FF CA 00 00 04
    Then the reply is <uid:4> 90 00 (erratum T-5, T-12)

  @id:examples/get-ats @acr122t:4.1 @covers:example/get-ats
  Scenario: Get the ATS
    Given an ISO 14443-4 Type A tag in the field
    And the tag's identity is known
    # Printed request: FF CA 01 00 04
    # Derived: No reply is printed. This is the ATS that the chip reports.
    When the host sends FF CA 01 00 00
    Then the reply is <ats:*> 90 00 (erratum T-5)
