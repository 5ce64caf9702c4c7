@acr122s:6.1
Feature: Polling through Direct Transmit

  @id:polling/sel-res @acr122s:6.7 @covers:rule/sel-res-names-tag
  Scenario Outline: A <tag> has SEL_RES <sel_res>
    Given a <tag> in the field
    When the host sends InListPassiveTarget
    Then the field SEL_RES is <sel_res>

    Examples:
      | id         | tag               | sel_res |
      | ultralight | MIFARE Ultralight | 00      |
      | 1k         | MIFARE Classic 1K | 08/88   |
      | mini       | MIFARE Mini       | 09      |
      | 4k         | MIFARE Classic 4K | 18      |
      | desfire    | MIFARE DESFire    | 20      |

  @id:polling/empty-field @acr122s:6.8 @covers:rule/retries
  Scenario: With a number of retries set, a poll of an empty field ends
    Given an empty field
    When the host sends D4 32 05 00 00 01
    And the host sends InListPassiveTarget
    Then the reply is D5 4B 00

  @id:polling/waits-by-default @acr122s:6.8 @covers:rule/retries
  Scenario: By default a poll waits until a tag comes
    Given the bench, because a host cannot get a reader out of an endless poll
    And the device has just been powered up
    And an empty field
    And the host reads the ATR
    When the host sends the frame 02 6F 09 00 00 00 00 01 00 00 00 FF 00 00 00 04 D4 4A 01 00 03 03 and listens for 60000 ms
    Then the device answers with the Positive Status frame
    When a MIFARE Classic 1K is placed in the field
    And the host listens for 1000 ms
    Then the reply is 02 80 0E 00 00 00 00 01 00 00 00 D5 4B 01 01 00 04 08 04 <uid:4> 90 00 <checksum> 03

  @id:polling/by-uid @covers:rule/poll-by-uid
  Scenario: A poll with a 7-byte UID finds that tag
    Given a Type 2 tag in the field
    And the tag's identity is known
    When the host sends D4 4A 01 00 88 <uid:7>
    Then the reply is D5 4B 01 01 00 44 00 07 <uid:7>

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

  @id:polling/antenna-off @acr122s:6.8 @covers:rule/antenna-off-resets-tag
  Scenario: A halted tag is found again after the antenna was off
    Given a Type A tag in the field
    And the tag is listed
    When the host sends D4 44 01
    Then the reply is D5 45 00
    When the host sends D4 32 01 02
    And the host sends D4 32 01 03
    And the host sends InListPassiveTarget
    Then the reply is D5 4B 01 01 <sens_res:2> <sel_res> <uid_length> <uid:*> <ats:*>
