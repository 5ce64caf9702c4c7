@acr122t:7.2
Feature: DESFire in native and in wrapped mode

  Background:
    Given a MIFARE DESFire in the field

  @id:desfire/native-first @covers:rule/desfire-mode
  Scenario: After a native command, a wrapped one is not understood
    When the host sends 5A 00 00 00
    Then the reply is 00 90 00
    When the host sends 90 60 00 00 00
    Then the reply is 01-AE/B0-FF 90 00

  @id:desfire/wrapped-first @covers:rule/desfire-mode
  Scenario: After a wrapped command, a native one is not understood
    When the host sends 90 5A 00 00 03 00 00 00 00
    Then the reply is 91 00
    When the host sends 60
    Then the reply is 60-6F ?? or 91 01-AE/B0-FF

  @id:desfire/mode-ends-with-activation @covers:rule/desfire-mode
  Scenario: A new activation frees the mode
    When the host sends 5A 00 00 00
    And the antenna is switched off and on
    Then the reader reports a card
    When the host sends 90 5A 00 00 03 00 00 00 00
    Then the reply is 91 00

  @id:desfire/short-reply @covers:rule/desfire-short-replies @erratum:T-18
  Scenario: Only a native reply of one byte gets 90 00
    When the host sends 5A 00 00 00
    Then the reply is 00 90 00
    When the host sends 60
    Then the reply is AF <hardware:7>

  @id:desfire/version-holds-uid @covers:rule/desfire-mode
  Scenario: The last frame of the version holds the UID
    Given the tag's identity is known
    And the tag's UID has 7 bytes
    When the host sends 90 60 00 00 00
    And the host sends 90 AF 00 00 00
    And the host sends 90 AF 00 00 00
    Then the reply is <uid:7> <production:7> 91 00
