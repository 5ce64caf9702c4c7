@pn532:7.3.8
Feature: The packets that the chip sends to a DEP target

  Background:
    Given the bench, because no host can hear the air

  @id:packets/nad @pn532:7.2.9 @covers:rule/nad @covers:rule/dep-packet-size @erratum:P-66
  Scenario: Only the first packet of a message has the NAD, which takes the room of one byte
    Given the bench adds a DEP peer
    And the host sends SetParameters with Flags=35
    And the host sends InJumpForDEP with ActPass=01, BR=01
    When the bench starts recording
    And the host sends D4 40 41 21 11*59 22
    And the host sends D4 40 01 33 44
    Then the reply is D5 41 80 21 11*59 22 33 44
    And the chip has sent 40 D4 06 18 21 11*59; 05 D4 06 11 22; 06 D4 06 02 33 44; ... on the air

  @id:packets/nad-in-long-answer @pn532:7.4.7 @covers:rule/payload-sizes @erratum:P-66
  Scenario: The NAD counts among the 262 bytes of an answer
    Given the bench adds a DEP peer
    And the host sends SetParameters with Flags=35
    And the host sends InJumpForDEP
    When the host sends D4 40 41 21 11*261
    And the host sends D4 40 01 22
    Then the reply is D5 41 C0 21 11*261
    When the host sends D4 40 01
    Then the reply is D5 41 00 22

  @id:packets/empty @covers:rule/dep-exchange
  Scenario: A first message of no bytes is sent all the same
    Given the bench adds a DEP peer
    And the host sends InJumpForDEP
    When the bench starts recording
    And the host sends D4 40 01
    Then the reply is D5 41 00
    And the chip has sent F0 04 D4 06 00 on the air

  @id:packets/nad-alone @pn532:7.2.9 @covers:rule/nad
  Scenario: A message may be a NAD and nothing else
    Given the bench adds a DEP peer
    And the host sends SetParameters with Flags=35
    And the host sends InJumpForDEP
    When the host sends D4 40 01 21
    Then the reply is D5 41 80 21

  @id:packets/waiting-time @covers:rule/dep-exchange
  Scenario: A target is waited for as long as the byte TO of its ATR_RES says
    Given the bench adds a DEP peer with to=08
    And the host sends InJumpForDEP
    When the bench arranges mute-target for 1 answer
    And the bench starts recording
    And the host sends D4 40 01 11
    Then the reply is D5 41 00 11
    And the recording has lasted 77 to 84 ms

  @id:packets/longest-atr-res @pn532:7.3.3 @covers:rule/jump-passive
  Scenario: A target may have 47 general bytes
    Given the bench adds a DEP peer with general=C0C1C2C3C4C5C6C7C8C9CACBCCCDCECFD0D1D2D3D4D5D6D7D8D9DADBDCDDDEDFE0E1E2E3E4E5E6E7E8E9EAEBECEDEE
    When the host sends InJumpForDEP
    Then the reply is D5 57 00 01 <attributes:15> C0 <general:45> EE

  @id:packets/no-wake-up @pn532:7.3.12 @covers:rule/select-wakes
  Scenario: InSelect fails for an active target that does not answer WUP_REQ
    Given the bench adds a DEP peer
    And the host sends InJumpForDEP with ActPass=01
    And the host sends InDeselect
    When the bench arranges mute-target
    And the host sends InSelect
    Then the reply is D5 55 01/0A

  @id:packets/stored-nfcid3 @pn532:7.3.12 @covers:error-code/2C
  Scenario: After a mismatch the chip still looks for the NFCID3 that it first stored
    Given the bench adds a DEP peer
    And the host sends D4 56 00 01 01 00 FF FF 00 00
    And the host sends InDeselect
    When the bench arranges swapped-peer
    And the host sends InSelect
    And the host sends InSelect
    Then the reply is D5 55 2C

  @id:packets/auto-poll @pn532:7.3.13 @covers:rule/auto-poll-data
  Scenario Outline: InAutoPoll with the type <id> sends an ATR_REQ without general bytes
    Given the bench adds a DEP peer
    When the bench starts recording
    And the host sends D4 60 01 01 <id>
    Then the chip has sent ...; <start> 11 D4 00 <nfcid3:10> 00 00 00 00; ... on the air

    Examples:
      | id | start |
      | 40 | F0    |
      | 41 |       |
      | 81 |       |
