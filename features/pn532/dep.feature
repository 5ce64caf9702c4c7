@pn532:7.3.3
Feature: The chip as a DEP initiator

  Background:
    Given a DEP peer in the field

  @id:dep/jump @covers:rule/jump-passive @covers:rule/jump-active @covers:rule/dep-exchange @in-reader
  Scenario Outline: <command> in <mode> reports the target's ATR_RES, and data can follow
    Given the DEP peer's attributes are known
    And the DEP peer echoes its data
    When the host sends D4 <request>
    Then the reply is D5 <response> 00 01 <nfcid3:10> 00 <bs> <br> <to> <pp> <gt:0..47>
    When the host sends D4 40 01 00 B0 12 34
    Then the reply is D5 41 00 00 B0 12 34

    Examples:
      | id          | command      | mode                     | request                    | response |
      | passive-106 | InJumpForDEP | passive mode at 106 kbps | 56 00 00 00                | 57       |
      | passive-212 | InJumpForDEP | passive mode at 212 kbps | 56 00 01 01 00 FF FF 00 00 | 57       |
      | passive-424 | InJumpForDEP | passive mode at 424 kbps | 56 00 02 01 00 FF FF 01 0F | 57       |
      | active-106  | InJumpForDEP | active mode at 106 kbps  | 56 01 00 00                | 57       |
      | active-212  | InJumpForDEP | active mode at 212 kbps  | 56 01 01 02 A1*10          | 57       |
      | active-424  | InJumpForDEP | active mode at 424 kbps  | 56 01 02 00                | 57       |

    @pn532:7.3.4 @covers:rule/jump-for-psl
    Examples:
      | id          | command      | mode                     | request                    | response |
      | psl-passive | InJumpForPSL | passive mode at 212 kbps | 46 00 01 01 00 FF FF 00 00 | 47       |
      | psl-active  | InJumpForPSL | active mode at 106 kbps  | 46 01 00 00                | 47       |

  @id:dep/general-bytes @covers:rule/jump-passive @in-reader
  Scenario: InJumpForDEP takes 48 general bytes after an NFCID3i
    When the host sends D4 56 00 00 06 A1*10 B2*48
    Then the reply is D5 57 00 01 <nfcid3:10> 00 <rest:4..51>

  @id:dep/by-id @covers:rule/jump-passive @in-reader
  Scenario: At 106 kbps PassiveInitiatorData names the target
    When the host sends D4 56 00 00 01 08 4E 6F 21
    Then the reply is D5 57 01
    When the host sends InListPassiveTarget
    Then the reply is D5 4B 01 01 <sens_res:2> 40/60 04 <id:4> <ats:*>
    When the host sends InDeselect
    And the host sends D4 56 00 00 01 <id>
    Then the reply is D5 57 00 01 <nfcid3:10> 00 <rest:4..51>

  @id:dep/atr @pn532:7.3.6 @covers:rule/atr-after-listing @in-reader
  Scenario Outline: InATR activates a target that was listed at <id> kbps
    Given the DEP peer's attributes are known
    And the DEP peer echoes its data
    And the host sends D4 4A 01 <poll>
    When the host sends D4 50 01 01 A1*10
    Then the reply is D5 51 00 <nfcid3:10> 00 <bs> <br> <to> <pp> <gt:0..47>
    When the host sends D4 40 01 00 B0 12 34
    Then the reply is D5 41 00 00 B0 12 34
    When the host sends InATR
    Then the reply is D5 51 01-3F (assumed)

    Examples:
      | id  | poll              |
      | 106 | 00                |
      | 424 | 02 00 FF FF 00 00 |

  @id:dep/atr-length @pn532:7.3.6 @covers:rule/unexpected-length @erratum:P-6 @in-reader
  Scenario Outline: InATR with <what> fails
    Given the tag is listed
    When the host sends D4 50 01 <parameters>
    Then the reply is D5 51 10 or a refusal

    Examples:
      | id          | what                             | parameters |
      | nfcid3      | nine bytes of NFCID3i            | 01 A1*9    |
      | general     | 49 general bytes                 | 02 B1*49   |
      | unannounced | data that Next does not announce | 00 B1      |

  @id:dep/psl @pn532:7.3.7 @covers:rule/psl-changes-rates @covers:rule/psl-once @in-reader
  Scenario Outline: InPSL sets a target in <mode> to <what>, once
    Given the DEP peer echoes its data
    And the host sends D4 46 <jump>
    When the host sends D4 4E 01 <rates>
    Then the reply is D5 4F 00
    When the host sends GetGeneralStatus
    Then the reply is D5 05 <err> <field> 01 01 <status> <type> <sam>
    When the host sends D4 4E 01 00 00
    Then the reply is D5 4F 26
    When the host sends D4 40 01 00 B0 12 34
    Then the reply is D5 41 00 00 B0 12 34

    Examples:
      | id      | mode         | what                           | jump     | rates | status |
      | passive | passive mode | 424 kbps                       | 00 00 00 | 02 02 | 02 02  |
      | uneven  | active mode  | 212 kbps out and 424 kbps back | 01 00 00 | 01 02 | 02 01  |
      | slower  | active mode  | 106 kbps                       | 01 02 00 | 00 00 | 00 00  |

  @id:dep/psl-before-atr @pn532:7.3.7 @covers:rule/psl-needs-protocol @in-reader
  Scenario: InPSL for a target that is listed but not activated fails
    Given the tag is listed
    When the host sends D4 4E 01 01 01
    Then the reply is D5 4F 26/27
    And the reply is D5 4F 27 (assumed)

  @id:dep/sizes @pn532:7.4.7 @covers:rule/dep-exchange @covers:rule/payload-sizes
  Scenario Outline: A message of <id> bytes goes and comes back whole
    Given the DEP peer echoes its data
    And the host sends InJumpForDEP
    When the host sends D4 40 01 <message>
    Then the reply is D5 41 00 <message>

    @in-reader
    Examples:
      | id | message                         |
      | 60 | 00 B0 01020304050607*8 08 09    |
      | 61 | 00 B0 01020304050607*8 08 09 0A |

    Examples:
      | id  | message                    |
      | 262 | 00 B0 01020304050607*37 08 |

  @id:dep/more-information @pn532:7.4.5 @covers:rule/meta-chaining-out @covers:rule/meta-chaining-in @erratum:P-14
  Scenario: The MI bit joins commands into one message, and marks an answer that does not fit
    Given the DEP peer echoes its data
    And the host sends InJumpForDEP
    When the host sends D4 40 41 00 B0 01020304050607*28
    Then the reply is D5 41 00
    When the host sends D4 40 01 00 B0 11*62 22*36
    Then the reply is D5 41 40 00 B0 01020304050607*28 00 B0 <first:0..62>
    And the reply is D5 41 40 00 B0 01020304050607*28 00 B0 11*62 (assumed)
    When the host sends D4 40 01
    Then the reply is D5 41 00 22*36 (assumed)
