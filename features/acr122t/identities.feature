Feature: Tags whose UID or ATS is longer than in the examples

  @acr122t:5.2 @id:identities/long-uid @covers:rule/key-types @assumed
  Scenario: A MIFARE Classic with a UID of seven bytes can be authenticated
    Given the bench, because a host cannot ask for a MIFARE Classic by the size of its UID
    And a MIFARE Classic 1K in the field, with these samples:
      | uid | 04 11 22 33 44 55 66 |
    When the host authenticates block 4 with key A
    Then block 4 reads 00*16

  @acr122t:3.1.2 @id:identities/longest-ats @covers:rule/atr-of-type-a @only:acr122t @erratum:T-8
  Scenario: An ATS of 15 bytes fills the historical bytes of the ATR
    Given the bench, because a host cannot ask for a card by the size of its ATS
    And an ISO 14443-4 Type A tag in the field, with these samples:
      | ats | 0F 78 77 80 02 00 00 00 00 00 00 00 00 00 00 |
    When the host reads the ATR
    Then the reply is 3B 8F 80 01 0F 78 77 80 02 00*10 8C
