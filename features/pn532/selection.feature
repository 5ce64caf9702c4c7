@pn532:7.3.12 @in-reader
Feature: Deselecting, selecting, releasing and changing rates

  @id:selection/reselect @covers:rule/deselect-keeps @covers:rule/select-wakes @covers:rule/exchange-selects
  Scenario Outline: <tag> is woken by InSelect, or by an exchange
    Given <tag> in the field
    And the host sends <activation>
    When the host sends InDeselect
    Then the reply is D5 45 00
    When the host sends InDeselect
    Then the reply is D5 45 00
    When the host sends InSelect
    Then the reply is D5 55 00
    When the host sends InSelect
    Then the reply is D5 55 00
    When the host sends D4 40 01 <request>
    Then the reply is D5 41 00 <answer:1..262>
    When the host sends InDeselect with Tg=00
    Then the reply is D5 45 00
    When the host sends D4 40 01 <request>
    Then the reply is D5 41 00 <answer>

    Examples:
      | id      | tag                       | activation                    | request           |
      | mifare  | a Type 2 tag              | D4 4A 01 00                   | 30 00             |
      | card-a  | an ISO 14443-4 Type A tag | D4 4A 01 00                   | 00 B0 00 00 01    |
      | card-b  | an ISO 14443-4 Type B tag | D4 4A 01 03 00                | 00 B0 00 00 01    |
      | felica  | a FeliCa tag              | D4 4A 01 01 00 FF FF 00 00    | 06 00 FF FF 00 00 |
      | jewel   | a Type 1 tag              | D4 4A 01 04                   | 01 00             |
      | active  | a DEP peer                | D4 56 01 01 00                | 00 B0 00 00       |
      | dep-106 | a DEP peer                | D4 56 00 00 00                | 00 B0 00 00       |
      | dep-212 | a DEP peer                | D4 56 00 01 01 00 FF FF 00 00 | 00 B0 00 00       |

  @id:selection/takes-effect @pn532:7.3.10 @covers:rule/deselect-keeps @covers:rule/select-wakes
  Scenario Outline: <tag> is deaf to raw frames from InDeselect <target> until InSelect
    Given <tag> in the field
    And the tag is listed
    When the host sends InDeselect with Tg=<target>
    And the host sends D4 42 <frame>
    Then the reply is D5 43 01
    When the host sends GetGeneralStatus
    Then the field NbTg is 01
    When the host sends InSelect
    Then the reply is D5 55 00 (erratum P-56)
    When the host sends D4 42 <frame>
    Then the reply is D5 43 00 <answer>

    Examples:
      | id     | tag              | target | frame | answer              |
      | mifare | a Type 2 tag     | 01     | 30 00 | <uid[:3]> <rest:13> |
      | card   | a MIFARE DESFire | 00     | 02 60 | 02 AF 04 <rest:6>   |

  @id:selection/already-selected @covers:rule/select-wakes
  Scenario: InSelect leaves a selected card's open sector open, and InDeselect closes it
    Given a MIFARE Classic in the field
    And the reader's own polling is stopped
    And block 4 is authenticated with key A
    When the host sends InSelect
    Then the reply is D5 55 00
    And block 4 reads <data:16>
    When the host sends InDeselect
    And the host sends InSelect
    Then the reply is D5 55 00
    And block 4 cannot be read

  @id:selection/gone @covers:rule/select-wakes
  Scenario Outline: InSelect fails for <tag> that has left
    Given <tag> in the field
    And the tag is listed
    And the host sends InDeselect
    When the tag is removed
    And the host sends InSelect
    Then the reply is D5 55 01

    Examples:
      | id     | tag          |
      | mifare | a Type 2 tag |
      | felica | a FeliCa tag |

  @id:selection/release @pn532:7.3.11 @covers:rule/release-forgets @covers:rule/release-switches-field-off
  Scenario Outline: InRelease <id> forgets the target, and switches the field off
    Given a Type 2 tag in the field
    When the host lists the tag
    Then the chip's field is on
    When the host sends InRelease with Tg=<id>
    Then the reply is D5 53 00
    And the chip's field is off
    When the host sends D4 40 01 30 00
    Then the reply is D5 41 27

    Examples:
      | id |
      | 00 |
      | 01 |

  @id:selection/release-deselected @pn532:7.3.11 @covers:rule/release-forgets
  Scenario: A target that is deselected can be released
    Given a MIFARE DESFire in the field
    And the tag is listed
    And the host sends InDeselect
    When the host sends InRelease
    Then the reply is D5 53 00
    When the host sends InSelect
    Then the reply is D5 55 27

  @id:selection/pps @pn532:7.3.7 @covers:rule/psl-changes-rates @covers:rule/psl-once
  Scenario Outline: InPSL sets a card to <what>, once
    Given a MIFARE DESFire in the field
    And the tag is listed
    When the host sends D4 4E 01 <rates>
    Then the reply is D5 4F 00
    When the host sends GetGeneralStatus
    Then the reply is D5 05 <err> <field> 01 01 <status> 00 <sam> (erratum P-47)
    When the host sends D4 4E 01 00 00
    Then the reply is D5 4F 26
    When the host sends D4 40 01 60
    Then the reply is D5 41 00 AF 04 <version:6>
    When the host sends InDeselect
    And the host sends D4 40 01 60
    Then the reply is D5 41 00 AF 04 <version>

    Examples:
      | id     | what                           | rates | status |
      | 212    | 212 kbps                       | 01 01 | 01 01  |
      | uneven | 424 kbps out and 106 kbps back | 02 00 | 00 02  |

  @id:selection/no-psl @pn532:7.3.7 @covers:rule/psl-needs-protocol
  Scenario Outline: InPSL for <tag> gives <status>
    Given <tag> in the field
    And the tag is listed
    When the host sends D4 4E 01 01 01
    Then the reply is D5 4F <status>

    Examples:
      | id     | tag                       | status |
      | felica | a FeliCa tag              | 26     |
      | jewel  | a Type 1 tag              | 26     |
      | type-b | an ISO 14443-4 Type B tag | 27     |

  @id:selection/no-dep @pn532:7.3.6 @covers:rule/atr-after-listing @covers:rule/jump-passive
  Scenario: A FeliCa tag does not answer ATR_REQ
    Given a FeliCa tag in the field
    And the tag is listed
    When the host sends InATR
    Then the reply is D5 51 01
    When the host sends D4 56 00 01 01 00 FF FF 00 00
    Then the reply is D5 57 01
