@acr122u:interfaces
Feature: The contactless interface works on top of the contact interface

  @id:interfaces/sam-not-tag @covers:rule/routing
  Scenario: A standard APDU does not reach the tag
    # A DESFire would go on with the second frame of its version only if nothing came between.
    Given a MIFARE DESFire in the field
    And the tag is listed
    When the host sends D4 40 01 90 60 00 00 00
    Then the reply is D5 41 00 <hardware:7> 91 AF
    When the host sends 00 84 00 00 08
    And the host sends D4 40 01 90 AF 00 00 00
    Then the reply is D5 41 00 <software:7> 91 AF

  @id:interfaces/both-at-once @covers:rule/both-interfaces
  Scenario: A sector stays open while the SAM and the LEDs are used
    Given a reference has sam_random=01 23 45 67 89 AB CD EF
    And a SAM in the socket
    And a MIFARE Classic in the field
    And block 4 is authenticated with key A
    And block 4 reads <data:16>
    When the host sends 80 84 00 00 08
    Then the reply is <challenge:8=01 23 45 67 89 AB CD EF> 90 00 or 61-6F ??
    When the host sends LED and Buzzer Control with led_control=0E
    Then the reply is 90 02
    And block 4 reads <data:16>

  @acr122u:flow @id:interfaces/sam-atr @covers:rule/sam-atr
  Scenario: The ATR is the SAM's
    Given a reference has sam=3B 12 95 36 08
    And a SAM in the socket
    When the host reads the ATR
    Then the reply is <convention in 3B/3F = 3B> <rest:1..32=12 95 36 08>

  @acr122u:flow @id:interfaces/no-tag-events @covers:rule/no-tag-events
  Scenario: PC/SC sees the same card whether a tag is there or not
    Given a MIFARE Classic 1K in the field
    And the host reads the ATR
    And the reply is <atr:2..33>
    When the tag is removed
    And the host reads the ATR
    Then the reply is <atr:2..33>
