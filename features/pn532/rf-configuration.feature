@pn532:7.3.1
Feature: The field, time-outs, retries and analog settings

  @id:rf/field @covers:rule/field-switch @erratum:P-36 @in-reader
  Scenario Outline: Item 01 with <on> switches the field on, and with <off> off
    When the host sends D4 32 01 <on>
    Then the reply is D5 33
    And the chip's field is on
    When the host sends D4 32 01 <off>
    Then the reply is D5 33
    And the chip's field is off

    Examples:
      | id        | on | off |
      | plain     | 01 | 00  |
      | auto-rfca | 03 | 02  |

  @id:rf/field-off-resets-tag @covers:rule/field-switch @in-reader
  Scenario: A tag loses its power with the field
    Given a Type 2 tag in the field
    And the tag is listed
    When the host sends D4 32 01 00
    And the host sends D4 32 01 01
    And the host sends D4 42 30 00
    Then the reply is D5 43 01

  @id:rf/auto-rfca @covers:rule/auto-rfca @erratum:P-36
  Scenario: Only with AutoRFCA does the chip give way to an outside field
    Given the bench, because it takes a second device to make an outside field
    And an initiator switches its field on
    And the initiator receives empty
    When the host sends D4 32 01 03
    Then the chip's field is off
    When the host sends D4 32 01 01
    Then the chip's field is on

  @id:rf/limits @covers:rule/time-out-codes @in-reader
  Scenario Outline: The timings <timings> are accepted
    When the host sends D4 32 02 <timings>
    Then the reply is D5 33 <grounds>

    Examples:
      | id       | timings  | grounds        |
      | shortest | 00 01 01 | (datasheet)    |
      | longest  | 00 10 10 | (datasheet)    |
      | rfu      | FF 0B 0A | (erratum P-40) |

  @id:rf/waits @covers:rule/no-time-out @covers:rule/exchange-retries
  Scenario Outline: With <what>, an exchange with a mute tag waits until it is aborted
    Given a Type 2 tag in the field
    And the tag is listed
    And the host sends InDeselect
    When the host sends D4 32 <setting>
    And the host starts D4 42 30 00
    Then the reply is nothing
    When the host listens for 100 ms
    Then the reply is nothing
    When the host sends Diagnose
    Then the reply is D5 01 00

    Examples:
      | id      | what            | setting     |
      | timeout | no time-out     | 02 00 0B 00 |
      | retries | endless retries | 04 FF       |

  @id:rf/poll-waits @covers:rule/activation-retries
  Scenario: With endless retries a poll waits until a tag comes
    Given an empty field
    When the host sends D4 32 05 00 00 FF
    And the host starts InListPassiveTarget
    Then the reply is nothing
    When a MIFARE Classic 1K is placed in the field
    And the host waits for the answer
    Then the reply is D5 4B 01 01 00 04/44 08/88 <length in 04/07> <uid:length>

  @id:rf/poll-ends @covers:rule/activation-retries @covers:rule/failed-search-switches-field-off @in-reader
  Scenario Outline: With no retries <command> ends, and switches the field off
    Given an empty field
    And the host sends D4 32 01 01
    When the host sends D4 32 05 <retries>
    And the host sends <bytes>
    Then the reply is <reply>
    And the chip's field is off

    Examples:
      | id     | command                | retries  | bytes          | reply       |
      | list   | InListPassiveTarget    | FF FF 00 | D4 4A 01 00    | D5 4B 00    |
      | jump   | a passive InJumpForDEP | 00 FF 00 | D4 56 00 00 00 | D5 57 01    |
      | active | an active InJumpForPSL | 00 FF 00 | D4 46 01 00 00 | D5 47 01/0A |

  Rule: What only the air and an exact clock show

    Background:
      Given the bench, because no host can hear the air, or tell the chip's time from the link's

    @id:rf/time-out @covers:rule/time-out-codes
    Scenario Outline: With fRetryTimeout <id> a mute tag is given up after <least> ms
      Given the host sends D4 32 02 00 01 <id>
      And the host sends D4 32 01 01
      When the bench starts recording
      And the host sends D4 42 30 00
      Then the reply is D5 43 01
      And the recording has lasted <least> to <most> ms

      Examples:
        | id | least | most |
        | 01 | 0     | 2    |
        | 07 | 6     | 8    |
        | 0C | 204   | 207  |
        | 0F | 1638  | 1641 |

    @id:rf/atr-time-out @covers:rule/time-out-codes @covers:rule/atr-retries
    Scenario: In active mode ATR_REQ is tried MxRtyATR times more, each for fATR_RES_Timeout
      Given the host sends D4 32 02 00 09 01
      And the host sends D4 32 05 01 00 00
      When the bench starts recording
      And the host sends D4 56 01 01 02 0102030405*2
      Then the chip has sent 11 D4 00 0102030405*2 <options:4>; 11 D4 00 0102030405*2 <options:4> on the air
      And the recording has lasted 51 to 55 ms (erratum P-42)

    @id:rf/defaults @covers:rule/rf-defaults
    Scenario: After power-up an exchange is tried once for 51.2 ms, and activations go on for ever
      Given the device has just been powered up
      And a FeliCa tag in the field
      And the host wakes the chip with SAMConfiguration
      And the tag is listed
      When the tag is removed
      And the bench starts recording
      And the host sends D4 40 01 0A 04 <uid>
      Then the chip has sent 0A 04 <uid> on the air
      And the recording has lasted 51 to 54 ms (erratum P-37)
      When the host sends InListPassiveTarget
      Then the reply is nothing
      When the host sends InJumpForDEP with ActPass=01
      Then the reply is nothing
      When the host sends D4 32 05 00 01 FF
      And the bench starts recording
      And the host sends InJumpForDEP with ActPass=01
      Then the recording has lasted 102 to 106 ms

    @id:rf/default-psl-retries @covers:rule/rf-defaults @covers:rule/psl-retries
    Scenario: After power-up PSL_REQ is sent twice if need be
      Given the device has just been powered up
      And a DEP peer in the field
      And the host wakes the chip with SAMConfiguration
      And the host sends InJumpForPSL
      When the tag is removed
      And the bench starts recording
      And the host sends D4 4E 01 01 02
      Then the reply is D5 4F 01
      And the chip has sent F0 06 D4 04 00 0A 00; F0 06 D4 04 00 0A 00 on the air

    @id:rf/psl-retries @covers:rule/psl-retries
    Scenario: PPS is tried MxRtyPSL times more
      Given a MIFARE DESFire in the field
      And the host sends D4 32 05 00 02 00
      And the tag is listed
      When the tag is removed
      And the bench starts recording
      And the host sends D4 4E 01 01 02
      Then the reply is D5 4F 01
      And the chip has sent D0 11 09; D0 11 09; D0 11 09 on the air (erratum P-47)

    @id:rf/poll-retries @covers:rule/activation-retries
    Scenario: A poll is tried MxRtyPassiveActivation times more, each for 5 ms
      Given the host sends D4 32 05 00 00 02
      When the bench starts recording
      And the host sends InListPassiveTarget
      Then the chip has sent 26; 26; 26 on the air (erratum P-39)
      And the recording has lasted 15 to 18 ms

    @id:rf/exchange-retries @covers:rule/exchange-retries
    Scenario Outline: <what> is tried MaxRtyCOM times more
      Given <tag> in the field
      And the tag is listed
      And the host sends D4 32 04 02
      When the bench arranges bad-crc for 2 answers
      And the host sends <request>
      Then the error code is 00
      When the bench arranges bad-crc for 3 answers
      And the host sends <request>
      Then the error code is 02

      Examples:
        | id     | what             | tag          | request              |
        | thru   | A raw frame      | a Type 2 tag | D4 42 30 00          |
        | mifare | A MIFARE command | a Type 2 tag | D4 40 01 30 00       |
        | felica | A FeliCa command | a FeliCa tag | D4 40 01 0A 04 <uid> |
        | jewel  | A Jewel command  | a Type 1 tag | D4 40 01 01 08       |
