@pn532:7.3.13
Feature: InAutoPoll

  @id:auto-poll/type-a @covers:rule/auto-poll-types @covers:rule/auto-poll-data @in-reader
  Scenario Outline: The type <asked> finds <tag> as type <found>
    Given <tag> in the field
    And the lasting part of the tag's identity is known
    When the host sends D4 60 01 01 <asked>
    Then the reply is D5 61 01 <found> <Ln> <data:Ln>
    And the reply is D5 61 01 <found> <Ln> 01 <sens_res:2> <sel_res> <uid_length> <uid:uid_length> <ats:*>
    When the host sends D4 40 01 <request>
    Then the reply is D5 41 00 <answer>

    Examples:
      | id             | tag              | asked | found | request | answer              |
      | generic-mifare | a Type 2 tag     | 00    | 10    | 30 00   | <uid[:3]> <rest:13> |
      | mifare         | a Type 2 tag     | 10    | 10    | 30 00   | <uid[:3]> <rest:13> |
      | generic-card   | a MIFARE DESFire | 00    | 20    | 60      | AF 04 <rest:6>      |
      | card           | a MIFARE DESFire | 20    | 20    | 60      | AF 04 <rest:6>      |

  @id:auto-poll/felica @covers:rule/auto-poll-types @covers:rule/auto-poll-data @in-reader
  Scenario Outline: The type <id> finds a FeliCa tag as type <found>
    Given a FeliCa tag in the field
    And the tag's identity is known
    When the host sends D4 60 01 01 <id>
    Then the reply is D5 61 01 <found> 13 01 12 01 <uid> <pmm>
    When the host sends GetGeneralStatus
    Then the reply is D5 05 <err> <field> 01 01 <rate> <rate> 10 <sam>

    Examples:
      | id | found | rate |
      | 01 | 11    | 01   |
      | 02 | 12    | 02   |
      | 11 | 11    | 01   |
      | 12 | 12    | 02   |

  @id:auto-poll/type-b @covers:rule/auto-poll-types @covers:rule/auto-poll-data @in-reader
  Scenario Outline: The type <id> finds a Type B card
    Given an ISO 14443-4 Type B tag in the field
    And the lasting part of the tag's identity is known
    When the host sends D4 60 01 01 <id>
    Then the reply is D5 61 01 03/23 <Ln> <data:Ln>
    And the reply is D5 61 01 ?? <Ln> 01 50 <uid:4> <application_data:4> <protocol_info:3> <n> <attrib_res:n>
    And the field Type1 is <id> (assumed)

    Examples:
      | id |
      | 03 |
      | 23 |

  @id:auto-poll/jewel @covers:rule/auto-poll-types @covers:rule/auto-poll-data @in-reader
  Scenario: The type 04 finds a Jewel, also as the last of 15 types
    Given a Type 1 tag in the field
    And the tag's identity is known
    When the host sends D4 60 01 01 04*15
    Then the reply is D5 61 01 04 07 01 0C 00 <uid>
    When the host sends D4 60 01 01 11 04
    Then the reply is D5 61 01 04 07 01 0C 00 <uid>

  @id:auto-poll/dep @covers:rule/auto-poll-types @covers:rule/auto-poll-data @in-reader
  Scenario Outline: The type <id> finds a DEP target as type <found>, and activates it
    Given a DEP peer in the field
    And the DEP peer's attributes are known
    And the DEP peer echoes its data
    When the host sends D4 60 01 01 <id>
    Then the reply is D5 61 01 <found> <Ln> <data:Ln>
    And the field AutoPollTargetData1 is <target> <nfcid3:10> 00 <bs> <br> <to> <pp> <gt:0..47> <grounds>
    When the host sends D4 40 01 00 B0 12 34
    Then the reply is D5 41 00 00 B0 12 34

    Examples:
      | id | found | target                           | grounds        |
      | 00 | 40    | 01 <sens_res:2> 40 04 <uid:4>    | (datasheet)    |
      | 40 | 40    | 01 <sens_res:2> 40/60 04 <uid:4> | (datasheet)    |
      | 01 | 41    | 01 12 01 <nfcid2:8> <pad:8>      | (datasheet)    |
      | 41 | 41    | 01 12 01 <nfcid2:8> <pad:8>      | (datasheet)    |
      | 42 | 42    | 01 12 01 <nfcid2:8> <pad:8>      | (datasheet)    |
      | 80 | 80    |                                  | (erratum P-58) |
      | 81 | 81    |                                  | (erratum P-58) |
      | 82 | 82    |                                  | (erratum P-58) |

  @id:auto-poll/other-type @covers:rule/auto-poll-types @covers:rule/auto-poll-ends @in-reader
  Scenario Outline: The types <types> do not find <tag>, and the field goes off
    Given <tag> in the field
    When the host sends D4 60 01 01 <types>
    Then the reply is D5 61 00
    And the chip's field is off

    Examples:
      | id     | tag          | types |
      | mifare | a Type 2 tag | 20 40 |
      | felica | a FeliCa tag | 41    |

    @assumed
    Examples:
      | id   | tag              | types |
      | card | a MIFARE DESFire | 10    |
      | peer | a DEP peer       | 10 11 |

  @id:auto-poll/endless @covers:rule/auto-poll-ends
  Scenario: With PollNr FF the poll goes on until a tag comes
    Given an empty field
    When the host starts D4 60 FF 01 10
    And the host listens for 200 ms
    Then the reply is nothing
    When a MIFARE Classic 1K is placed in the field
    And the host waits for the answer
    Then the reply is D5 61 01 10 09/0C 01 00 04/44 08/88 <length> <uid:length>

  @id:auto-poll/timing @covers:rule/auto-poll-ends
  Scenario: Each round gives each type one period
    Given the bench, because no host can hear the air, or tell the chip's time from the link's
    When the bench starts recording
    And the host sends D4 60 02 03 11 10
    Then the reply is D5 61 00
    And the chip has sent 06 00 FF FF 00 00; 26; 06 00 FF FF 00 00; 26 on the air
    And the recording has lasted 1800 to 1805 ms

  @id:auto-poll/unlisted-type @covers:rule/auto-poll-types @erratum:P-57 @in-reader
  Scenario: A type that is not listed is refused
    When the host sends D4 60 01 01 05
    Then the chip refuses the command
