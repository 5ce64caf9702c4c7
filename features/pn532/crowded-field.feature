@pn532:7.3.5
Feature: Three tags in the field, and tags whose UIDs are nearly the same

  Background:
    Given the bench, because it takes several tags with chosen UIDs

  @id:crowd/late-collision @covers:rule/two-targets
  Scenario Outline: Anticollision parts UIDs that differ <what>
    Given the bench adds a MIFARE Classic 1K with uid=<first>
    And the bench adds a MIFARE Classic 1K with uid=<second>
    And the bench adds a MIFARE Classic 1K with uid=<third>
    When the host sends D4 4A 01 00 <known>
    Then the reply is D5 4B 01 01 00 04 08 04 <first> or D5 4B 01 01 00 04 08 04 <second> or D5 4B 01 01 00 04 08 04 <third>

    Examples:
      | id        | what                               | first       | second      | third       | known |
      | last-bit  | in their last bit                  | 01 02 04 08 | 01 02 04 88 | 00 02 04 08 | 01 02 |
      | two-bytes | in two bytes in turn               | 01 02 04 08 | 01 02 84 08 | 01 02 84 09 |       |
      | next-bit  | in the first bit that is not known | 01 02 04 08 | 01 02 05 08 | 01 02 05 0A | 01 02 |

  @id:crowd/raw-collision @pn532:7.3.9 @covers:error-code/06
  Scenario: A raw frame that two tags answer differently is a collision
    Given the bench adds a MIFARE Classic 1K with uid=01 02 04 08
    And the bench adds a MIFARE Classic 1K with uid=01 06 04 08
    And the host sends D4 32 01 01
    When the host sends D4 08 63 02 00 63 03 00 63 3D 07
    And the host sends D4 42 26
    And the host sends D4 08 63 3D 00
    And the host sends D4 42 93 20
    Then the reply is D5 43 06
