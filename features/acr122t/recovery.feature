Feature: Commands that fail, and the ones after them

  @acr122t:5.3 @id:recovery/no-tag @covers:command/read-binary
  Scenario: A block cannot be read when there is no tag
    Given an empty field
    When the host sends FF B0 00 04 10
    Then the status word is 63 00

  @acr122t:5.3 @id:recovery/after-refused-read @covers:command/read-binary @only:acr122t @assumed
  Scenario: A tag that has refused a read answers the next one
    # Hosts find the size of a tag by reading past its end.
    Given a MIFARE Ultralight in the field
    And page 4 reads <data:16>
    Then page 48 cannot be read
    And page 4 reads <data:16>

  @acr122t:7.1 @id:recovery/after-silence @covers:command/tag-apdu
  Scenario: An APDU that the card does not answer fails, and the next one works
    Given the bench, because a host cannot make a card miss one APDU
    And an ISO 14443-4 Type A tag in the field
    And the host reads the ATR
    When the bench arranges mute-target
    And the host sends 00 84 00 00 08
    Then the reply is 63 00
    When the bench ends mute-target
    And the host sends 00 84 00 00 08
    Then the reply is <challenge:8> 90 00 (assumed)

  @acr122t:5.4 @id:recovery/unconfirmed-write @covers:command/update-binary
  Scenario: A page write that the tag does not confirm fails
    Given the bench, because a host cannot make a tag miss one write
    And a MIFARE Ultralight in the field
    And the host reads the ATR
    When the bench arranges mute-target
    And the host sends Update Binary Blocks for page 4 with data=01 02 03 04
    Then the reply is 63 00
