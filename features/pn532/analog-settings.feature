@pn532:7.3.1 @assumed
Feature: Analog settings
  The manual names the registers, and the product data sheet gives their addresses.
  That the values can still be read there after an activation is assumed.

  @id:analog/type-a @covers:rule/analog-type-a
  Scenario: A Type A poll uses the defaults of Table 19
    Given a Type A tag in the field
    When the host lists the tag
    And the host sends D4 06 6316 6317 6318 6319 6309 6308 6313 6314 630C 6315
    Then the reply is D5 07 59 F4 3F 11 4D 85 6F 26 62 87

  @id:analog/felica @covers:rule/analog-felica
  Scenario: A FeliCa poll uses the defaults of Table 20
    Given a FeliCa tag in the field
    When the host lists the tag
    And the host sends D4 06 6316 6317 6318 6319 6309 6308 6313
    Then the reply is D5 07 69 FF 3F 11 41 85 6F

  @id:analog/type-b @covers:rule/analog-type-b
  Scenario: A Type B poll uses the defaults of Table 21, and Table 19 for the rest
    Given an ISO 14443-4 Type B tag in the field
    When the host lists the tag
    And the host sends D4 06 6317 6319 6308 6316 6318 6309
    Then the reply is D5 07 FF 17 85 59 3F 4D

  @id:analog/fast @covers:rule/analog-fast-cards
  Scenario Outline: PPS to <id> kbps brings the defaults of Table 22
    Given a MIFARE DESFire in the field
    And the tag is listed
    When the host sends D4 4E 01 <rate> <rate>
    And the host sends D4 06 6308 6314 630C 6316
    Then the reply is D5 07 <values> 59

    Examples:
      | id  | rate | values   |
      | 212 | 01   | 85 15 8A |
      | 424 | 02   | 85 08 B2 |

  @id:analog/active @covers:rule/analog-type-a @covers:rule/analog-felica
  Scenario Outline: In active mode at <id> kbps CIU_Demod has its value for when the chip's field is off
    Given a DEP peer in the field
    When the host sends InJumpForDEP with ActPass=01, BR=<rate>
    And the host sends D4 06 6309 6316
    Then the reply is D5 07 61 <gain>

    Examples:
      | id  | rate | gain |
      | 106 | 00   | 59   |
      | 212 | 01   | 69   |

  # Each changes one value by a small step, and none drives the antenna harder.
  @id:analog/changed @hardware
  Scenario Outline: Item <id> takes effect at the next activation
    Given <tag> in the field
    When the host sends D4 32 <id> <values>
    Then the reply is D5 33 (datasheet)
    When the host lists the tag
    And the host sends D4 4E 01 01 01
    And the host sends D4 06 63 08
    Then the reply is D5 07 75

    @covers:rule/analog-type-a
    Examples:
      | id | tag              | values                           |
      | 0A | a MIFARE Classic | 59 F4 3F 11 4D 75 61 6F 26 62 87 |

    @covers:rule/analog-felica
    Examples:
      | id | tag          | values                  |
      | 0B | a FeliCa tag | 69 FF 3F 11 41 75 61 6F |

    @covers:rule/analog-type-b
    Examples:
      | id | tag                       | values   |
      | 0C | an ISO 14443-4 Type B tag | FF 17 75 |

    @covers:rule/analog-fast-cards
    Examples:
      | id | tag              | values                     |
      | 0D | a MIFARE DESFire | 75 15 8A 85 08 B2 85 01 DA |
