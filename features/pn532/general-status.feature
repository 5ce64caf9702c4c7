@pn532:7.2.3 @in-reader
Feature: GetGeneralStatus

  @id:general-status/last-error @covers:rule/last-error
  Scenario: The last error outlives a good command, and is cleared once it is read
    Given a MIFARE Classic in the field
    And the tag is listed
    And the host sends GetGeneralStatus
    When the host sends D4 40 01 60 04 4E 6F 74 4B 65 79 <uid[-4:]>
    Then the reply is D5 41 14
    When the host sends GetGeneralStatus
    Then the field Err is 14
    When the host sends GetGeneralStatus
    Then the field Err is 00
    When the host sends D4 54 02
    And the host sends GetFirmwareVersion
    And the host sends GetGeneralStatus
    Then the field Err is 27 (assumed)

  @id:general-status/target @covers:rule/status-of-targets
  Scenario Outline: The status names a target that is <what>
    Given <tag> in the field
    And the host sends <activation>
    When the host sends GetGeneralStatus
    Then the reply is D5 05 <err> <field in 00-01> 01 01 <target> 00/80
    And the field Field is 00 (assumed)
    When the host sends D4 52 00
    And the host sends GetGeneralStatus
    Then the reply is D5 05 00 00 00 00/80

    Examples:
      | id          | what                    | tag                       | activation                    | target   |
      | type-a      | Type A                  | a Type A tag              | D4 4A 01 00                   | 00 00 00 |
      | type-b      | Type B                  | an ISO 14443-4 Type B tag | D4 4A 01 03 00                | 00 00 00 |
      | felica-212  | FeliCa at 212 kbps      | a FeliCa tag              | D4 4A 01 01 00 FF FF 00 00    | 01 01 10 |
      | felica-424  | FeliCa at 424 kbps      | a FeliCa tag              | D4 4A 01 02 00 FF FF 00 00    | 02 02 10 |
      | jewel       | a Jewel                 | a Type 1 tag              | D4 4A 01 04                   | 00 00 02 |
      | passive-106 | passive DEP at 106 kbps | a DEP peer                | D4 56 00 00 00                | 00 00 00 |
      | passive-424 | passive DEP at 424 kbps | a DEP peer                | D4 56 00 02 01 00 FF FF 00 00 | 02 02 10 |
      | active-106  | active DEP at 106 kbps  | a DEP peer                | D4 56 01 00 00                | 00 00 01 |
      | active-212  | active DEP at 212 kbps  | a DEP peer                | D4 56 01 01 00                | 01 01 01 |

  @id:general-status/outside-field @covers:rule/outside-field
  Scenario: The status shows an outside field while it lasts
    Given the bench, because it takes a second device to make an outside field
    And the reader's own polling is stopped
    When an initiator switches its field on
    And the initiator receives empty
    And the host sends GetGeneralStatus
    Then the reply is D5 05 00 01 00 80
    When the initiator switches its field off
    And the initiator receives empty
    And the host sends GetGeneralStatus
    Then the reply is D5 05 00 00 00 80
