@pn532:7.2.10 @hardware
Feature: Transactions of the contactless SAM

  Background:
    Given the bench, because it takes a contactless SAM wired to the chip, and a second device as reader

  @id:sam/mifare @covers:rule/virtual-card
  Scenario: A reader authenticates a MIFARE SAM, and reads it
    Given the chip's companion SAM is a MIFARE Classic 1K with uid=5A 4D 00 01, block4=11 22 33 44
    And the host sends D4 14 02 00
    When an initiator looks for a Type A card
    And the initiator sends 60 04 FF*6 5A 4D 00 01
    Then the initiator receives empty
    When the initiator sends 30 04
    Then the initiator receives 11 22 33 44 00*12

  @id:sam/type-a-only @covers:rule/virtual-card
  Scenario Outline: The SAM is not reached <what>
    Given the chip's companion SAM is a DEP peer
    And the host sends D4 14 02 00
    When an initiator looks for a DEP target with <how>
    Then the initiator is still waiting

    Examples:
      | id     | what           | how         |
      | felica | at 212 kbps    | rate=212    |
      | active | in active mode | mode=active |

  @id:sam/events-add-up @pn532:7.2.3 @covers:rule/sam-status
  Scenario: The status keeps each event until it is read
    Given the chip's companion SAM is an ISO 14443-4 Type A tag
    And the host sends D4 14 02 02
    When an initiator looks for a Type A card with CID=yes
    And the initiator receives <identity:*>
    And the host listens for 200 ms
    And the initiator deselects the chip
    And the initiator receives empty
    And the host wakes the chip with GetGeneralStatus
    Then the reply is D5 05 00 01 00 85
    When the initiator reselects the chip
    And the initiator deselects the chip
    And the initiator reselects the chip
    And the initiator receives empty
    And the host listens for 200 ms
    And the host wakes the chip with GetGeneralStatus
    Then the reply is D5 05 00 01 00 05

  @id:sam/wired-field-off @pn532:3.1.3.7 @covers:rule/wired-card
  Scenario: Wired Card mode emits no field
    Given a MIFARE Classic in the field
    And the tag is listed
    When the host sends SAMConfiguration with Mode=03
    Then the bench senses no field
