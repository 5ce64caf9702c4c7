@erratum:P-67 @in-reader
Feature: The examples of use that need a card
  The manual's figures are missing, so these follow its prose.

  @id:sessions/mifare @pn532:7.5.1 @covers:rule/use-as-mifare-reader
  Scenario: A short session with a MIFARE Classic
    Given a MIFARE Classic in the field
    And key A of block 0 is known
    When the host lists the tag
    And the host sends D4 40 01 60 00 <key> <uid[-4:]>
    Then the reply is D5 41 00
    And block 0 reads <uid> <rest:9..12>
    When the host sends InRelease
    Then the reply is D5 53 00

  @id:sessions/felica @pn532:7.5.2 @covers:rule/use-as-felica-reader
  Scenario: A short session with a FeliCa tag
    Given a FeliCa tag in the field
    When the host lists the tag
    And the host sends D4 40 01 06 00 FF FF 00 00
    Then the reply is D5 41 00 12 01 <uid> <pmm>
    When the host sends InRelease
    Then the reply is D5 53 00
