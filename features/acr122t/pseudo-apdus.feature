Feature: Pseudo APDUs, with and without a tag

  @acr122t:6.0 @id:pseudo/with-a-tag @covers:rule/pseudo-apdus-with-a-tag
  Scenario: Pseudo APDUs leave the connected tag as it is
    Given a MIFARE Classic in the field
    And block 4 is authenticated with key A
    When the host sends Get Firmware Version
    Then the reply is 41 43 52 31 32 32 <model> <digits:3>
    When the host sends LED and Buzzer Control with led_control=0E
    Then the reply is 90 02
    And block 4 reads <data:16>

  @acr122t:appendix-a @id:pseudo/escape @covers:rule/escape
  Scenario: Without a tag, pseudo APDUs go as escape commands
    Given an empty field
    When the host sends FF 00 48 00 00
    Then the reply is 41 43 52 31 32 32 <model> <digits:3>

  @acr122t:7.0 @id:pseudo/antenna @covers:rule/antenna-off-removes-card
  Scenario: With the antenna off the tag is gone
    Given a tag in the field
    When the host sends FF 00 00 00 04 D4 32 01 00
    Then the reader reports no card
    When the host sends FF 00 00 00 04 D4 32 01 01
    Then the reader reports a card

  @acr122t:7.5 @id:pseudo/status @covers:rule/status-names-target
  Scenario Outline: The status of a <tag>
    Given a <tag> in the field
    When the host sends FF 00 00 00 02 D4 04
    Then the reply is D5 05 <err> 00/01 01 01 <rates> <modulation> <sam_status> 90 00

    Examples:
      | id     | tag        | rates | modulation |
      | felica | FeliCa tag | 01 01 | 10         |
      | topaz  | Type 1 tag | 00 00 | 02         |

  @acr122t:7.4 @id:pseudo/topaz-map @covers:rule/topaz-map
  Scenario: A Topaz is addressed by block and byte
    Given a Topaz in the field
    And the tag's identity is known
    When the host sends 00
    Then the reply is 11 <hr1> <uid:4> <memory:116> 90 00
    When the host sends 01 03
    Then the reply is <uid[3:4]> 90 00
    When the host sends 01 71
    Then the reply is <memory[109:110]> 90 00
