@acr122s:6.1
Feature: The parameters of a poll

  @id:polling/by-uid @covers:rule/poll-by-uid @erratum:S-27
  Scenario: A poll with a 7-byte UID finds that tag
    Given a Type 2 tag in the field
    And the tag's identity is known
    When the host sends D4 4A 01 00 88 <uid:7>
    Then the reply is D5 4B 01 01 00 44 00 07 <uid:7>

  @id:polling/by-short-uid @covers:rule/poll-by-uid
  Scenario: A poll with a 4-byte UID finds that tag
    Given a MIFARE Classic in the field
    And the tag's identity is known
    And the tag's UID has 4 bytes
    When the host sends D4 4A 01 00 <uid:4>
    Then the reply is D5 4B 01 01 <sens_res:2> <sel_res> 04 <uid:4>

  @id:polling/by-long-uid @covers:rule/poll-by-uid @erratum:S-27
  Scenario: A poll with a 10-byte UID finds that tag
    Given the bench, because no kind of tag that a host can ask for has a UID of 10 bytes
    And an ISO 14443-4 Type A tag in the field, with these samples:
      | uid | 04 11 22 33 44 55 66 77 99 AA |
    When the host sends D4 4A 01 00 88 04 11 22 88 33 44 55 66 77 99 AA
    Then the reply is D5 4B 01 01 <sens_res:2> 20 0A 04 11 22 33 44 55 66 77 99 AA <ats:*>

  @id:polling/by-other-uid @covers:rule/poll-by-uid
  Scenario: A poll with another UID finds nothing
    Given a Type A tag in the field
    When the host sends D4 4A 01 00 4E 6F 6E 65
    Then the reply is D5 4B 00

  @id:polling/other-technology @covers:command/in-list-passive-target
  Scenario Outline: A poll for <technology> does not find a MIFARE Classic
    Given a MIFARE Classic in the field
    When the host sends D4 4A 01 <request>
    Then the reply is D5 4B 00

    Examples:
      | id     | technology | request           |
      | felica | FeliCa     | 01 00 FF FF 01 00 |
      | type-b | Type B     | 03 00             |
      | jewel  | Jewel      | 04                |

  @id:polling/type-b-method @covers:rule/poll-type-b-afi
  Scenario: A Type B poll takes the probabilistic method
    Given an ISO 14443-4 Type B tag in the field
    When the host sends D4 4A 01 03 00 01
    Then the reply is D5 4B 01 01 50 <atqb:11> <length> <attrib_res:length>

  @id:polling/type-b-needs-afi @covers:rule/poll-type-b-afi
  Scenario: A Type B poll without an AFI is refused
    When the host sends D4 4A 01 03
    Then the chip refuses the command

  @id:polling/felica-424 @covers:rule/poll-felica-payload
  Scenario: A FeliCa poll at 424 kbps, with no system code asked for, has 18 bytes
    Given a FeliCa tag in the field
    And the tag's identity is known
    When the host sends D4 4A 01 02 00 FF FF 00 00
    Then the reply is D5 4B 01 01 12 01 <uid:8> <pmm:8>
