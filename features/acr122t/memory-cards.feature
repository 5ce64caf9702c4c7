Feature: What a memory card cannot do

  @acr122t:5.4 @id:memory/write-past-the-end @covers:command/update-binary @irreversible
  Scenario: A write to a page that an Ultralight lacks fails
    Given a MIFARE Ultralight in the field
    When the host sends Update Binary Blocks for page 16 with data=01 02 03 04
    Then the reply is 63 00

  @acr122t:7.1 @id:memory/iso-apdu @covers:command/tag-apdu @assumed
  Scenario: An ISO 7816 APDU fails on a memory card
    Given a Type 2 tag in the field
    When the host sends 00 A4 00 00 02 3F 00
    Then the reply is 63 00
