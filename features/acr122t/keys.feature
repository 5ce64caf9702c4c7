@acr122t:5.1
Feature: The reader's two key slots

  Background:
    Given a MIFARE Classic in the field
    And key A of block 4 is known

  @id:keys/slots @covers:rule/key-slots
  Scenario Outline: Slot <right> keeps its key when slot <wrong> is loaded
    When the host sends Load Authentication Keys with key_number=<right>
    And the host sends Load Authentication Keys with key_number=<wrong>, key=4E 6F 74 4B 65 79
    And the host sends Authentication with key_number=<right>
    Then the status word is 90 00
    When the host sends Authentication with key_number=<wrong>
    Then the status word is 63 00

    Examples:
      | id | right | wrong |
      | 00 | 00    | 01    |
      | 01 | 01    | 00    |

  @id:keys/replaced @covers:rule/key-slots
  Scenario: A key that is loaded replaces the one before it
    When the host sends Load Authentication Keys with key=4E 6F 74 4B 65 79
    And the host sends Load Authentication Keys
    And the host sends Authentication
    Then the status word is 90 00

  @acr122t:5.2 @id:keys/key-b @covers:rule/key-types
  Scenario Outline: <command> takes key B
    Given key B of block 4 is known
    When the host sends Load Authentication Keys
    And the host sends <command> with key_type=61
    Then the status word is 90 00

    Examples:
      | id       | command                   |
      | current  | Authentication            |
      | obsolete | Authentication (obsolete) |

  @acr122t:5.2 @id:keys/types-differ @covers:rule/key-types
  Scenario: Key A does not serve as key B
    Given the bench, because it takes a tag whose two keys differ, and a factory tag's are the same
    And a MIFARE Classic in the field, with these samples:
      | block7 | FF FF FF FF FF FF 7F 07 88 69 B0 B1 B2 B3 B4 B5 |
    When the host sends Load Authentication Keys with key=B0 B1 B2 B3 B4 B5
    And the host sends Authentication with key_type=61
    Then the status word is 90 00
    When the host sends Authentication with key_type=60
    Then the status word is 63 00

  @acr122t:5.2 @id:keys/wrong-key-opens-nothing @covers:rule/sector-opens-whole
  Scenario: A failed authentication leaves the sector closed
    When the host sends Load Authentication Keys with key=4E 6F 74 4B 65 79
    And the host sends Authentication
    Then the status word is 63 00
    And block 4 cannot be read
