# Generated from exchange.yaml by scripts/generate. Edit the specification, not this file.
Feature: PN532: exchange

  @id:commands/in-data-exchange @pn532:7.3.8 @covers:command/in-data-exchange @in-reader
  Scenario: InDataExchange is carried out
    Given a Type 2 tag in the field
    And the tag is listed
    When the host sends InDataExchange
    Then the reply is D5 41 00 <uid[:3]> <bcc0> <uid[3:]> <rest:8>

  @id:refusals/in-data-exchange/mifare-command @pn532:7.3.8 @covers:refusal/in-data-exchange/mifare-command @irreversible @in-reader
  Scenario: InDataExchange is refused: the command is not one of MIFARE's
    Given a MIFARE Classic in the field
    And the tag is listed
    When the host sends D4 40 01 31 04
    Then the reply is a refusal

  @id:refusals/in-data-exchange/mifare-authentication @pn532:7.3.8 @covers:refusal/in-data-exchange/mifare-authentication @in-reader
  Scenario: InDataExchange is refused: an authentication has nine bytes of data
    Given a MIFARE Classic in the field
    And the tag is listed
    When the host sends D4 40 01 60 04 FF*6 <uid[:3]>
    Then the reply is a refusal

  @id:refusals/in-data-exchange/mifare-write @pn532:7.3.8 @covers:refusal/in-data-exchange/mifare-write @writes @in-reader
  Scenario: InDataExchange is refused: a 16-byte write has 15 bytes
    Given a MIFARE Classic in the field
    And the tag is listed
    When the host sends D4 40 01 A0 04 00*15
    Then the reply is a refusal

  @id:refusals/in-data-exchange/mifare-page-write @pn532:7.3.8 @covers:refusal/in-data-exchange/mifare-page-write @writes @in-reader
  Scenario: InDataExchange is refused: a 4-byte write has five bytes
    Given a Type 2 tag in the field
    And the tag is listed
    When the host sends D4 40 01 A2 04 00*5
    Then the reply is a refusal

  @id:refusals/in-data-exchange/jewel-command @pn532:7.3.8 @covers:refusal/in-data-exchange/jewel-command @irreversible @in-reader
  Scenario: InDataExchange is refused: the command is not one of Jewel's
    Given a Type 1 tag in the field
    And the tag is listed
    When the host sends D4 40 01 03 08 00*8
    Then the reply is a refusal

  @id:commands/mifare-authentication @pn532:7.3.8 @covers:command/mifare-authentication @in-reader
  Scenario: InDataExchange, MIFARE authentication is carried out
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the tag is listed
    When the host sends InDataExchange, MIFARE authentication
    Then the reply is D5 41 00

  @id:commands/in-communicate-thru @pn532:7.3.9 @covers:command/in-communicate-thru @in-reader
  Scenario: InCommunicateThru is carried out
    Given a Type 2 tag in the field
    And the tag is listed
    When the host sends InCommunicateThru
    Then the reply is D5 43 00 <uid[:3]> <bcc0> <uid[3:]> <rest:8>

  @id:commands/in-deselect @pn532:7.3.10 @covers:command/in-deselect @in-reader
  Scenario: InDeselect is carried out
    Given a tag in the field
    And the tag is listed
    When the host sends InDeselect
    Then the reply is D5 45 00

  @id:commands/in-release @pn532:7.3.11 @covers:command/in-release @in-reader
  Scenario: InRelease is carried out
    Given a tag in the field
    And the tag is listed
    When the host sends InRelease
    Then the reply is D5 53 00

  @id:commands/in-select @pn532:7.3.12 @covers:command/in-select @in-reader
  Scenario: InSelect is carried out
    Given a tag in the field
    And the tag is listed
    When the host sends InSelect
    Then the reply is D5 55 00
