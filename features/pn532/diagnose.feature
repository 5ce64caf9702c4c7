@pn532:7.2.1
Feature: Self-tests

  @id:diagnose/line @covers:rule/line-test
  Scenario Outline: The line test echoes <id> bytes
    When the host sends Diagnose with InParam=<bytes>
    Then the reply is D5 01 00 <bytes> <grounds>

    @in-reader
    Examples:
      | id | bytes                         | grounds     |
      | 10 | 00 01 7F 80 FE FF D4 D5 55 AA | (datasheet) |

    Examples:
      | id  | bytes                      | grounds        |
      | 262 | 01020304050607*37 08 09 0A | (erratum P-21) |

  @id:diagnose/good @covers:rule/memory-tests @in-reader
  Scenario Outline: The <memory> test passes, and changes nothing
    Given the host sends D4 08 63 02 92
    When the host sends D4 00 <test>
    Then the reply is D5 01 00
    When the host sends D4 06 63 02
    Then the reply is D5 07 92

    Examples:
      | id  | memory | test |
      | rom | ROM    | 01   |
      | ram | RAM    | 02   |

  @id:diagnose/damaged @covers:rule/memory-tests @in-reader
  Scenario Outline: A damaged <memory> fails its own test only
    Given the bench, because no host can damage the chip's memory
    And the bench arranges damaged-<id>
    When the host sends D4 00 <own>
    Then the reply is D5 01 FF
    When the host sends D4 00 <other>
    Then the reply is D5 01 00

    Examples:
      | id  | memory | own | other |
      | rom | ROM    | 01  | 02    |
      | ram | RAM    | 02  | 01    |

  @id:diagnose/polling-empty @covers:rule/polling-test @in-reader
  Scenario: In an empty field all 128 polls fail
    Given an empty field
    When the host sends D4 00 04 01
    Then the reply is D5 01 80

  @id:diagnose/polling @covers:rule/polling-test @in-reader
  Scenario Outline: A FeliCa tag answers the polling test at <id> kbps
    Given a FeliCa tag in the field
    When the host sends D4 00 04 <rate>
    Then the reply is D5 01 00-7F
    And the reply is D5 01 00 (assumed)

    Examples:
      | id  | rate |
      | 212 | 01   |
      | 424 | 02   |

  @id:diagnose/polling-counts @covers:rule/polling-test
  Scenario: The polling test counts each lost answer
    Given the bench, because no host can damage a frame on the air
    And a FeliCa tag in the field
    And the bench arranges bad-crc for 5 answers
    When the bench starts recording
    And the host sends D4 00 04 02
    Then the reply is D5 01 05
    And the chip has sent 06 00 FF FF 00 00; ... on the air
    When the host sends D4 06 63 02 63 16
    Then the reply is D5 07 A2 69 (erratum P-22)

  @id:diagnose/echo-back-ends @covers:rule/echo-back-test @hardware
  Scenario: The echo back test gives no answer, and ends with the next command
    When the host starts D4 00 05 00 00 00
    Then the reply is nothing
    When the host wakes the chip with Diagnose with InParam=5A
    Then the reply is D5 01 00 5A

  @id:diagnose/echo-back-other-rate @covers:rule/echo-back-test @hardware
  Scenario: The echo back test hears only its own rate, and only while it runs
    Given the bench, because it takes a second device to play the initiator
    And the host starts D4 00 05 00 92 92
    When the initiator sends the frame 04 11 22 33 with rate=424
    Then the initiator receives nothing
    When the initiator sends the frame 04 11 22 33 with rate=212
    Then the initiator receives 04 11 22 33
    When the host sends Diagnose
    And the initiator sends the frame 04 11 22 33 with rate=212
    Then the initiator receives nothing

  @id:diagnose/presence @covers:rule/presence-test @in-reader
  Scenario Outline: The presence test notices that <id> has left
    Given <tag> in the field
    And the host sends <activation>
    When the host sends D4 00 06
    Then the reply is D5 01 00
    When the host sends D4 40 01 00 B0 00 00 01
    Then the reply is D5 41 00 <answer:1..262>
    When the host sends D4 00 06
    Then the reply is D5 01 00
    When the tag is removed
    And the host sends D4 00 06
    Then the reply is D5 01 01

    Examples:
      | id     | tag                       | activation          |
      | a card | an ISO 14443-4 Type A tag | InListPassiveTarget |
      | a peer | a DEP peer                | InJumpForDEP        |

  @id:diagnose/presence-on-air @covers:rule/presence-test
  Scenario Outline: The presence test sends <what>, and wants a fitting answer
    Given the bench, because no host can hear the air
    And <tag> in the field
    And the host sends <activation>
    When the bench starts recording
    And the host sends D4 00 06
    Then the chip has sent <frame> on the air
    When the bench arranges malformed-answer
    And the host sends D4 00 06
    Then the reply is D5 01 13

    Examples:
      | id   | what                 | tag                       | activation          | frame          |
      | card | R(NAK)               | an ISO 14443-4 Type A tag | InListPassiveTarget | B2             |
      | peer | an attention request | a DEP peer                | InJumpForDEP        | F0 04 D4 06 80 |

  @id:diagnose/presence-no-target @covers:rule/presence-test @in-reader
  Scenario: With no target the presence test fails
    Given the host sends D4 52 00
    When the host sends D4 00 06
    Then the reply is D5 01 01-3F
    And the reply is D5 01 27 (assumed)

  @id:diagnose/antenna @covers:rule/antenna-test @assumed @in-reader
  Scenario: The antenna test finds the antenna, if the thresholds suit the board
    When the host sends D4 00 07 2F
    Then the reply is D5 01 00

  @id:diagnose/antenna-fault @covers:rule/antenna-test
  Scenario Outline: The antenna test fails for an antenna that is <id>
    Given the bench, because no host can break the antenna
    And the bench arranges <id>-antenna
    When the host sends D4 00 07 2F
    Then the reply is D5 01 01-FF
    When the host sends D4 06 61 0C
    Then the reply is D5 07 2F

    Examples:
      | id      |
      | open    |
      | shorted |
