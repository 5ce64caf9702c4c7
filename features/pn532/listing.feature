@pn532:7.3.5 @in-reader
Feature: InListPassiveTarget
  What a poll reports is compared with what the tag itself says in other ways.

  @id:listing/type-a @covers:rule/list-type-a @erratum:P-43
  Scenario Outline: A <tag> is listed with its SENS_RES and SEL_RES
    Given a <tag> in the field
    When the host sends InListPassiveTarget
    Then the reply is D5 4B 01 01 <target>

    Examples:
      | id         | tag               | target                                        |
      | 1k         | MIFARE Classic 1K | 00 04/44 08/88 <length in 04/07> <uid:length> |
      | ultralight | MIFARE Ultralight | 00 44 00 07 <uid:7>                           |
      | desfire    | MIFARE DESFire    | 03 44/04 20 <length> <uid:length> 06 <ats:5>  |

  @id:listing/sens-res-order @covers:rule/list-type-a @erratum:P-43
  Scenario: SENS_RES comes with its high byte first
    Given a Type A tag in the field
    When the host sends InListPassiveTarget
    # ISO 14443-3 keeps the top four bits zero, and sets one of the lowest five.
    Then the reply is D5 4B 01 01 00-0F 01/02/04/08/10/41/42/44/48/50/81/82/84/88/90 <rest:6..255>

  @id:listing/uid @covers:rule/list-type-a @covers:rule/mifare-commands
  Scenario: A UID of two cascade levels is listed without the cascade tag, as the tag stores it
    Given a Type 2 tag in the field
    When the host sends InListPassiveTarget
    Then the reply is D5 4B 01 01 00 44 00 07 <uid:7>
    When the host sends D4 40 01 30 00
    Then the reply is D5 41 00 <uid[:3]> ?? <uid[3:]> <rest:8>

  @id:listing/by-uid @covers:rule/list-by-uid
  Scenario Outline: A poll with <what> wakes a halted tag
    Given a Type 2 tag in the field
    And the tag is listed
    And the host sends InDeselect
    When the host sends D4 4A 01 00 <known>
    Then the reply is D5 4B 01 01 00 44 00 07 <uid>

    Examples:
      | id    | what                    | known        |
      | whole | its whole UID           | 88 <uid>     |
      | part  | its first cascade level | 88 <uid[:3]> |

  @id:listing/halted @covers:rule/list-by-uid
  Scenario: A poll without a UID does not wake a halted tag
    Given a Type A tag in the field
    And the tag is listed
    And the host sends InDeselect
    When the host sends InListPassiveTarget
    Then the reply is D5 4B 00

  @id:listing/other-uid @covers:rule/list-by-uid
  Scenario: A poll with another UID finds nothing
    Given a Type 2 tag in the field
    And the tag's identity is known
    When the host sends D4 4A 01 00 88 <uid[:3]> 4E 6F 6E 65
    Then the reply is D5 4B 00

  @id:listing/again @covers:rule/list-forgets-targets
  Scenario Outline: <tag> that is still selected is found again
    Given <tag> in the field
    And the lasting part of the tag's identity is known
    And the host sends InListPassiveTarget
    When the host sends InListPassiveTarget
    Then the reply is D5 4B 01 01 <sens_res:2> <sel_res> <uid_length> <uid:uid_length> <ats:*> (assumed)

    Examples:
      | id     | tag              |
      | mifare | a Type 2 tag     |
      | card   | a MIFARE DESFire |

  @id:listing/forgets @covers:rule/list-forgets-targets
  Scenario: A new poll forgets the earlier target
    Given a Type 2 tag in the field
    And the tag is listed
    When the host sends D4 4A 01 03 00
    Then the reply is D5 4B 00
    When the host sends D4 40 01 30 00
    Then the reply is D5 41 27

  @id:listing/one-of-two @covers:rule/two-targets
  Scenario: A poll for two targets that finds one leaves it usable
    Given a Type 2 tag in the field
    And the tag's identity is known
    When the host sends InListPassiveTarget with MaxTg=02
    Then the reply is D5 4B 01 01 00 44 00 07 <uid>
    When the host sends D4 40 01 30 00
    Then the reply is D5 41 00 <uid[:3]> <rest:13>
    When the host sends D4 40 02 30 00
    Then the reply is D5 41 27

  @id:listing/other-technology @covers:rule/list-one-technology
  Scenario Outline: <tag> is found by no poll but its own
    Given <tag> in the field
    When the host sends D4 4A 01 <first>
    Then the reply is D5 4B 00
    When the host sends D4 4A 01 <second>
    Then the reply is D5 4B 00
    When the host sends D4 4A 01 <third>
    Then the reply is D5 4B 00

    Examples:
      | id     | tag                       | first | second            | third             |
      | type-a | a Type 2 tag              | 03 00 | 04                | 01 00 FF FF 00 00 |
      | type-b | an ISO 14443-4 Type B tag | 00    | 04                | 02 00 FF FF 00 00 |
      | felica | a FeliCa tag              | 00    | 04                | 03 00             |
      | jewel  | a Type 1 tag              | 00    | 01 00 FF FF 00 00 | 03 00             |

  @id:listing/felica @covers:rule/list-felica
  Scenario Outline: A FeliCa poll at <id> kbps reports the tag's own answer
    Given a FeliCa tag in the field
    When the host sends D4 4A 01 <rate> 00 FF FF 01 00
    Then the reply is D5 4B 01 01 14 01 <idm:8> <pmm:8> <system:2>
    When the host sends D4 42 06 00 FF FF 01 00
    Then the reply is D5 43 00 14 01 <idm> <pmm> <system>
    When the host sends D4 4A 01 <rate> 00 <system> 00 00
    Then the reply is D5 4B 01 01 12 01 <idm> <pmm>
    When the host sends D4 4A 01 <rate> 00 4E 6F 00 00
    Then the reply is D5 4B 00

    Examples:
      | id  | rate |
      | 212 | 01   |
      | 424 | 02   |

  @id:listing/time-slots @covers:rule/list-felica
  Scenario Outline: The time slot number <id> is accepted
    Given a FeliCa tag in the field
    And the tag's identity is known
    When the host sends D4 4A 01 01 00 FF FF 00 <id>
    Then the reply is D5 4B 01 01 12 01 <uid> <pmm>

    Examples:
      | id |
      | 01 |
      | 03 |
      | 07 |
      | 0F |

  @id:listing/type-b @covers:rule/list-type-b
  Scenario: A Type B poll reports the ATQB that the card gives to WUPB
    Given an ISO 14443-4 Type B tag in the field
    When the host sends D4 4A 01 03 00 00
    Then the reply is D5 4B 01 01 50 <atqb:11> <length> <attrib_res:length>
    When the host sends InDeselect
    And the host sends D4 42 05 00 08
    Then the reply is D5 43 00 50 <atqb>
    When the host sends D4 42 1D <atqb[:4]> 00 05 01 01
    Then the reply is D5 43 00 <attrib_res> (assumed)

  @id:listing/afi @covers:rule/list-type-b
  Scenario: A Type B poll for another application family finds nothing
    Given an ISO 14443-4 Type B tag in the field
    When the host sends D4 4A 01 03 7E
    Then the reply is D5 4B 00

  @id:listing/jewel @covers:rule/list-jewel @covers:rule/jewel-commands
  Scenario: A Jewel is listed with the start of the UID that it stores
    Given a Type 1 tag in the field
    When the host sends D4 4A 01 04
    Then the reply is D5 4B 01 01 0C 00 <id:4> (erratum P-46)
    When the host sends D4 40 01 00
    Then the reply is D5 41 00 11/12 ?? <id> <memory:116>
