# Generated from rf-settings.yaml by scripts/generate. Edit the specification, not this file.
Feature: PN532: rf settings

  @id:commands/rf-configuration @pn532:7.3.1 @covers:command/rf-configuration @in-reader
  Scenario: RFConfiguration is carried out
    When the host sends RFConfiguration
    Then the reply is D5 33

  @id:refusals/rf-configuration/atr-timeout @pn532:7.3.1 @covers:refusal/rf-configuration/atr-timeout @in-reader
  Scenario: RFConfiguration is refused: fATR_RES_Timeout is above 10
    When the host sends D4 32 02 00 11 0A
    Then the reply is a refusal

  @id:refusals/rf-configuration/retry-timeout @pn532:7.3.1 @covers:refusal/rf-configuration/retry-timeout @in-reader
  Scenario: RFConfiguration is refused: fRetryTimeout is above 10
    When the host sends D4 32 02 00 0B 11
    Then the reply is a refusal

  @id:refusals/rf-configuration/item-00 @pn532:7.3.1 @covers:refusal/rf-configuration/item-00 @in-reader
  Scenario: RFConfiguration is refused: there is no item 00
    When the host sends D4 32 00 00
    Then the reply is a refusal

  @id:refusals/rf-configuration/item-03 @pn532:7.3.1 @covers:refusal/rf-configuration/item-03 @in-reader
  Scenario: RFConfiguration is refused: there is no item 03
    When the host sends D4 32 03 00
    Then the reply is a refusal

  @id:refusals/rf-configuration/item-06 @pn532:7.3.1 @covers:refusal/rf-configuration/item-06 @in-reader
  Scenario: RFConfiguration is refused: there is no item 06
    When the host sends D4 32 06 00
    Then the reply is a refusal

  @id:refusals/rf-configuration/item-07 @pn532:7.3.1 @covers:refusal/rf-configuration/item-07 @in-reader
  Scenario: RFConfiguration is refused: there is no item 07
    When the host sends D4 32 07 00
    Then the reply is a refusal

  @id:refusals/rf-configuration/item-08 @pn532:7.3.1 @covers:refusal/rf-configuration/item-08 @in-reader
  Scenario: RFConfiguration is refused: there is no item 08
    When the host sends D4 32 08 00
    Then the reply is a refusal

  @id:refusals/rf-configuration/item-09 @pn532:7.3.1 @covers:refusal/rf-configuration/item-09 @in-reader
  Scenario: RFConfiguration is refused: there is no item 09
    When the host sends D4 32 09 00
    Then the reply is a refusal

  @id:refusals/rf-configuration/item-0E @pn532:7.3.1 @covers:refusal/rf-configuration/item-0E @in-reader
  Scenario: RFConfiguration is refused: there is no item 0E
    When the host sends D4 32 0E 00
    Then the reply is a refusal

  @id:refusals/rf-configuration/missing-item @pn532:7.3.1 @covers:refusal/rf-configuration/missing-item @in-reader
  Scenario: RFConfiguration is refused: CfgItem is missing
    When the host sends D4 32
    Then the reply is a refusal

  @id:refusals/rf-configuration/length-01-short @pn532:7.3.1 @covers:refusal/rf-configuration/length-01-short @in-reader
  Scenario: RFConfiguration is refused: item 01 has no data
    When the host sends D4 32 01
    Then the reply is a refusal

  @id:refusals/rf-configuration/length-01-long @pn532:7.3.1 @covers:refusal/rf-configuration/length-01-long @in-reader
  Scenario: RFConfiguration is refused: item 01 has two bytes
    When the host sends D4 32 01 00 00
    Then the reply is a refusal

  @id:refusals/rf-configuration/length-02 @pn532:7.3.1 @covers:refusal/rf-configuration/length-02 @in-reader
  Scenario: RFConfiguration is refused: item 02 has two bytes
    When the host sends D4 32 02 00 0B
    Then the reply is a refusal

  @id:refusals/rf-configuration/length-04 @pn532:7.3.1 @covers:refusal/rf-configuration/length-04 @in-reader
  Scenario: RFConfiguration is refused: item 04 has two bytes
    When the host sends D4 32 04 00 00
    Then the reply is a refusal

  @id:refusals/rf-configuration/length-05 @pn532:7.3.1 @covers:refusal/rf-configuration/length-05 @in-reader
  Scenario: RFConfiguration is refused: item 05 has four bytes
    When the host sends D4 32 05 02 01 02 00
    Then the reply is a refusal

  @id:refusals/rf-configuration/length-0A @pn532:7.3.1 @covers:refusal/rf-configuration/length-0A @hardware
  Scenario: RFConfiguration is refused: item 0A has ten bytes
    When the host sends D4 32 0A 59 F4 3F 11 4D 85 61 6F 26 62
    Then the reply is a refusal

  @id:refusals/rf-configuration/length-0B @pn532:7.3.1 @covers:refusal/rf-configuration/length-0B @hardware
  Scenario: RFConfiguration is refused: item 0B has seven bytes
    When the host sends D4 32 0B 69 FF 3F 11 41 85 61
    Then the reply is a refusal

  @id:refusals/rf-configuration/length-0C @pn532:7.3.1 @covers:refusal/rf-configuration/length-0C @hardware
  Scenario: RFConfiguration is refused: item 0C has four bytes
    When the host sends D4 32 0C FF 17 85 00
    Then the reply is a refusal

  @id:refusals/rf-configuration/length-0D @pn532:7.3.1 @covers:refusal/rf-configuration/length-0D @hardware
  Scenario: RFConfiguration is refused: item 0D has eight bytes
    When the host sends D4 32 0D 85 15 8A 85 08 B2 85 01
    Then the reply is a refusal
