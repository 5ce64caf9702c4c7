@acr122u:flow
Feature: The settings and the status of the contactless interface

  @id:settings/automatic-activation @covers:rule/automatic-activation
  Scenario: A poll gives the ATS only while the automatic activation is enabled
    Given an ISO 14443-4 Type A tag in the field
    And the tag's identity is known
    When the host sends D4 12 24
    And the host sends D4 4A 01 00
    Then the reply is D5 4B 01 01 <sens_res:2> <sel_res> <uid_length> <uid:*>
    When the host sends D4 32 01 00
    And the host sends D4 12 34
    And the host sends D4 4A 01 00
    Then the reply is D5 4B 01 01 <sens_res:2> <sel_res> <uid_length> <uid:*> <ats:*>

  @id:settings/activation-by-default @covers:rule/automatic-activation
  Scenario: A tag that offers MIFARE Classic and ISO 14443-4 is activated by default
    Given the bench, because a host cannot power a reader up
    And the device has just been powered up
    And an ISO 14443-4 Type A tag in the field, with these samples:
      | uid  | 85 82 2F A0          |
      | atqa | 00 08                |
      | sak  | 28                   |
      | ats  | 07 77 F7 80 02 47 65 |
    When the host sends D4 4A 01 00
    Then the reply is D5 4B 01 01 00 08 28 04 85 82 2F A0 07 77 F7 80 02 47 65

  @id:settings/waits-by-default @covers:rule/retries @erratum:U-10
  Scenario: By default a poll of an empty field does not end
    Given the bench, because a host cannot get a reader out of an endless poll
    And the device has just been powered up
    And an empty field
    When the host sends FF 00 00 00 04 D4 4A 01 00
    Then the reply is nothing

  @acr122u:status @id:settings/status @covers:rule/status-names-target
  Scenario Outline: The status of a <tag>
    Given a <tag> in the field
    When the host sends D4 4A 01 <poll>
    And the host sends D4 04
    Then the reply is D5 05 <err=00> 00/01 01 01 <rates> <modulation> <sam_status=80>

    Examples:
      | id         | tag        | poll              | rates | modulation |
      | felica-212 | FeliCa tag | 01 00 FF FF 01 00 | 01 01 | 10         |
      | felica-424 | FeliCa tag | 02 00 FF FF 01 00 | 02 02 | 10         |
      | topaz      | Type 1 tag | 04                | 00 00 | 02         |

  @acr122u:status @id:settings/status-after-rate-change @covers:rule/status-names-target
  Scenario: The status follows a change of the bit rate
    Given an ISO 14443-4 Type A tag in the field
    And the tag offers 424 kbps
    And the tag is listed
    When the host sends D4 4E 01 02 02
    And the host sends D4 04
    Then the reply is D5 05 <err=00> 00/01 01 01 02 02 00 <sam_status=80>

  @acr122u:status @id:settings/status-error @covers:rule/status-names-target
  Scenario: The status gives the latest error
    Given a MIFARE Classic in the field
    And the tag is listed
    When the host sends D4 40 01 60 04 4E 6F 74 4B 65 79 <uid[-4:]>
    And the host sends D4 04
    Then the reply is D5 05 14 00/01 <targets:1..5> <sam_status=80>
