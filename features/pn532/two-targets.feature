@pn532:7.3.5 @in-reader
Feature: Two tags at once

  Background:
    Given the bench, because two tags must lie in the field at once, and a changer places one

  @id:two-targets/mifare @covers:rule/two-targets @covers:rule/exchange-selects @covers:rule/status-of-targets
  Scenario: Two Type A tags are listed, and each exchange reaches the one that it names
    Given the bench adds a MIFARE Ultralight with uid=04 11 11 11 11 11 01, page4=A1 A1 A1 A1
    And the bench adds a MIFARE Ultralight with uid=04 11 11 11 11 11 02, page4=B2 B2 B2 B2
    When the host sends InListPassiveTarget with MaxTg=02
    Then the reply is D5 4B 02 01 00 44 00 07 04 11*5 <first in 01/02> 02 00 44 00 07 04 11*5 <second in 01/02>
    When the host sends D4 42 30 01
    Then the reply is D5 43 00 11 11 11 <second> <a:12>
    When the host sends D4 40 01 30 01
    Then the reply is D5 41 00 11 11 11 <first> <b:12>
    When the host sends D4 40 02 30 01
    Then the reply is D5 41 00 11 11 11 <second> <a>
    When the host sends GetGeneralStatus
    Then the reply is D5 05 00 00 02 01 00 00 00 02 00 00 00 80

  @id:two-targets/one-wanted @covers:rule/two-targets @covers:rule/list-by-uid
  Scenario Outline: Of two tags, a poll with the UID <uid> finds that one
    Given the bench adds a MIFARE Classic 1K with uid=11 22 33 44
    And the bench adds a MIFARE Classic 1K with uid=11 22 33 C4
    When the host sends D4 4A 02 00 <uid>
    Then the reply is D5 4B 01 01 00 04 08 04 <uid>
    When the host sends D4 32 01 00
    And the host sends InListPassiveTarget with MaxTg=01
    Then the reply is D5 4B 01 01 00 04 08 04 11 22 33 44/C4

    Examples:
      | id     | uid         |
      | first  | 11 22 33 44 |
      | second | 11 22 33 C4 |

  @id:two-targets/sens-res-collision @covers:rule/collided-sens-res
  Scenario: Where the SENS_RES of two tags collide, it is reported as zeros
    Given the bench adds a MIFARE Classic 1K with uid=11 22 33 44
    And the bench adds a MIFARE Classic 4K with uid=10 22 33 44
    When the host sends InListPassiveTarget with MaxTg=02
    Then the reply is D5 4B 02 01 00 00 08 04 11 22 33 44 02 00 02 18 04 10 22 33 44 or D5 4B 02 01 00 00 18 04 10 22 33 44 02 00 04 08 04 11 22 33 44

  @id:two-targets/release-one @pn532:7.3.11 @covers:rule/release-forgets @covers:rule/release-switches-field-off
  Scenario: The field stays on until the last target is released
    Given the bench adds a MIFARE Ultralight with uid=04 11 11 11 11 11 01
    And the bench adds a MIFARE Ultralight with uid=04 11 11 11 11 11 02
    And the host sends InListPassiveTarget with MaxTg=02
    When the host sends D4 52 01
    Then the reply is D5 53 00
    And the chip's field is on
    When the host sends GetGeneralStatus
    Then the reply is D5 05 00 00 01 02 00 00 00 80
    When the host sends D4 40 02 30 00
    Then the error code is 00
    When the host sends D4 52 02
    Then the chip's field is off

  @id:two-targets/cards @covers:rule/two-targets @covers:rule/exchange-selects
  Scenario Outline: Two <what> cards take turns
    Given the bench adds an ISO 14443-4 <what> tag with uid=11 22 33 45, random=A1 A2
    And the bench adds an ISO 14443-4 <what> tag with uid=11 22 33 44, random=B1 B2
    When the host sends D4 4A 02 <poll>
    Then the field NbTg is 02
    When the host sends D4 40 01 00 84 00 00 01
    Then the reply is D5 41 00 A1 90 00
    When the host sends D4 40 02 00 84 00 00 01
    Then the reply is D5 41 00 B1 90 00
    When the host sends D4 40 01 00 84 00 00 01
    Then the reply is D5 41 00 A2 90 00
    When the host sends D4 52 00
    And the host sends GetGeneralStatus
    Then the field NbTg is 00

    Examples:
      | id     | what   | poll  |
      | type-a | Type A | 00    |
      | type-b | Type B | 03 00 |

  @id:two-targets/felica @covers:rule/two-targets @covers:rule/list-felica
  Scenario: Two FeliCa tags answer in time slots of their own
    Given the bench adds a FeliCa tag with uid=01 01 01 01 01 01 01 01, pmm=A1A1A1A1A1A1A1A1
    And the bench adds a FeliCa tag with uid=02 02 02 02 02 02 02 02, pmm=B2B2B2B2B2B2B2B2
    When the host sends D4 4A 02 01 00 FF FF 00 01
    Then the reply is D5 4B 02 01 12 01 01*8 A1*8 02 12 01 02*8 B2*8
    When the host sends D4 40 01 0A 04 01*8
    Then the reply is D5 41 00 0B 05 01*8 00
    When the host sends D4 40 02 0A 04 02*8
    Then the reply is D5 41 00 0B 05 02*8 00
    When the host sends D4 4A 01 01 00 FF FF 00 01
    Then the reply is D5 4B 01 01 12 01 01*8 A1*8
    When the host sends D4 4A 02 01 00 FF FF 00 00
    Then the field NbTg is 00-01

  @id:two-targets/peer-beside-card @pn532:7.3.3 @covers:rule/jump-passive
  Scenario Outline: InJumpForDEP at <id> kbps passes over a tag that is no DEP target
    Given the bench adds <tag>
    And the bench adds a DEP peer with uid=08 00 00 00, nfcid3=00112233445566778899
    When the host sends D4 56 00 <parameters>
    Then the reply is D5 57 00 01 00112233445566778899 <rest:5>

    Examples:
      | id  | tag                                      | parameters           |
      | 106 | a MIFARE Classic 1K with uid=FF FF FF FF | 00 00                |
      | 212 | a FeliCa tag                             | 01 01 00 FF FF 00 03 |

  @id:two-targets/one-peer-only @pn532:7.3.13 @covers:rule/auto-poll-types
  Scenario: InAutoPoll reports one DEP target at most
    Given the bench adds a DEP peer with uid=08 00 00 01
    And the bench adds a DEP peer with uid=08 00 00 02
    When the host sends D4 60 01 01 40
    Then the reply is D5 61 01 40 18 01 <target:23>

  @id:two-targets/other-felica @pn532:7.3.12 @covers:rule/select-wakes
  Scenario: InSelect does not take another FeliCa tag for its target
    Given a FeliCa tag in the field
    And the tag is listed
    And the host sends InDeselect
    When the tag is removed
    And the bench adds a FeliCa tag with uid=02 02 02 02 02 02 02 02
    And the host sends InSelect
    Then the reply is D5 55 01-3F
