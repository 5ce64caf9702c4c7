@pn532:7.2.9
Feature: SetParameters

  @id:parameters/rats @covers:rule/automatic-rats @covers:rule/list-type-a @in-reader
  Scenario: Without fAutomaticRATS the host sends RATS, and gets the ATS that a poll would report
    Given an ISO 14443-4 Type A tag in the field
    And the lasting part of the tag's identity is known
    When the host sends SetParameters with Flags=24
    Then the reply is D5 13
    When the host sends InListPassiveTarget
    Then the reply is D5 4B 01 01 <sens_res:2> <sel_res> <uid_length> <uid:uid_length>
    When the host sends D4 42 E0 50
    Then the reply is D5 43 00 <ats:1..254>
    And the reply is D5 43 00 <length> <rest:length-1>

  @id:parameters/defaults @covers:rule/default-flags
  Scenario: After power-up RATS is automatic, with no CID and no NAD
    Given the bench, because no host can cut the chip's power
    And the device has just been powered up
    And an ISO 14443-4 Type A tag in the field
    And the host wakes the chip with SAMConfiguration
    When the bench starts recording
    And the host sends InListPassiveTarget
    And the host sends D4 40 01 00 84 00 00 08
    Then the chip has sent ...; E0 00/10/20/30/40/50/60/70/80; 02 00 84 00 00 08 on the air

  @id:parameters/did @covers:rule/did @in-reader
  Scenario Outline: With fDIDUsed a DEP target in <id> mode is given DID 1
    Given a DEP peer in the field
    And the DEP peer echoes its data
    When the host sends SetParameters with Flags=36
    And the host sends InJumpForDEP with ActPass=<mode>
    Then the reply is D5 57 00 01 <nfcid3:10> 01 <rest:4..51>
    When the host sends D4 4E 01 01 01
    Then the reply is D5 4F 00
    When the host sends D4 40 01 00 B0 01020304050607*12
    Then the reply is D5 41 00 00 B0 01020304050607*12
    When the host sends InDeselect
    And the host sends D4 40 01 00 B0 00 01
    Then the reply is D5 41 00 00 B0 00 01

    Examples:
      | id      | mode |
      | passive | 00   |
      | active  | 01   |

  @id:parameters/cid @covers:rule/did @in-reader
  Scenario: With fDIDUsed an ISO/IEC 14443-4 card is given CID 1
    Given a MIFARE DESFire in the field
    When the host sends SetParameters with Flags=36
    And the host lists the tag
    And the host sends D4 4E 01 01 01
    Then the reply is D5 4F 00
    When the host sends D4 42 BA 01
    Then the reply is D5 43 00 AB 01/41/81/C1
    When the host sends D4 40 01 60
    Then the reply is D5 41 00 AF 04 <version:6>

  @id:parameters/cid-not-offered @covers:rule/did @assumed
  Scenario: A card whose ATS offers no CID gets blocks without one
    Given the bench, because no host can hear the air
    And the bench adds an ISO 14443-4 Type A tag with ats=05 75 80 70 00
    And the host sends SetParameters with Flags=36
    And the host sends InListPassiveTarget
    When the bench starts recording
    And the host sends D4 40 01 00 84 00 00 08
    Then the chip has sent 02 00 84 00 00 08 on the air

  @id:parameters/nad @covers:rule/nad @in-reader @irreversible
  Scenario: With fNADUsed the first byte is the NAD, both ways
    Given a DEP peer in the field
    And the DEP peer echoes its data
    When the host sends SetParameters with Flags=35
    And the host sends InJumpForDEP
    And the host sends D4 40 01 21 00 B0 01020304050607*12
    Then the reply is D5 41 80 21/12 00 B0 01020304050607*12 (erratum P-14)

  @id:parameters/nad-on-air @covers:rule/nad @irreversible
  Scenario Outline: The NAD goes into the header of <what>
    Given the bench, because no host can hear the air
    And the bench adds <tag>
    And the host sends SetParameters with Flags=35
    And the host sends <activation>
    When the bench starts recording
    And the host sends D4 40 01 21 00 84 00 00 01
    Then the reply is D5 41 80 21/12 <answer:3..5>
    And the chip has sent <header> 21 00 84 00 00 01 on the air
    When the host sends D4 40 01
    Then the reply is D5 41 10 or a refusal (erratum P-6)

    Examples:
      | id   | what         | tag                                               | activation          | header         |
      | dep  | a DEP packet | a DEP peer                                        | InJumpForDEP        | F0 0A D4 06 08 |
      | card | an I-block   | an ISO 14443-4 Type A tag with ats=05 75 80 70 03 | InListPassiveTarget | 06             |

  @id:parameters/no-ambles @covers:rule/no-ambles @hardware
  Scenario: fRemovePrePostAmble takes the zeros off the ACK and the answer, until it is cleared
    When the host sends SetParameters with Flags=74
    Then the reply is D5 13
    When the host sends the frame 00 00 FF 04 FC D4 00 00 5A D2 00
    Then the reply is 00 FF 00 FF 00 FF 04 FC D5 01 00 5A D0
    When the host sends SetParameters with Flags=34
    And the host sends the frame 00 00 FF 04 FC D4 00 00 5A D2 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 04 FC D5 01 00 5A D0 00
