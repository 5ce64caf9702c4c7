@pn532:6.2.2.1
Feature: NACK, abort and time-outs on the link

  @id:dialogue/nack @covers:frame/nack @covers:rule/nack-repeats
  Scenario: Each NACK gets the last answer again, without an ACK
    Given the host sends Diagnose with InParam=A5
    And the host sends Diagnose with InParam=5A
    When the host sends the NACK frame
    Then the reply is 00 00 FF 04 FC D5 01 00 5A D0 00
    When the host sends the NACK frame
    Then the reply is 00 00 FF 04 FC D5 01 00 5A D0 00

  @id:dialogue/nack-does-not-run-again @covers:rule/nack-repeats
  Scenario: A NACK does not carry the command out again
    Given an empty field
    And the host sends D4 56 00 00 00
    When the host sends GetGeneralStatus
    Then the reply is D5 05 <error in 01-3F> 00 00 <sam>
    When the host sends the NACK frame
    Then the reply is 00 00 FF 06 FA D5 05 <error> 00 00 <sam> <DCS> 00

  @id:dialogue/nack-after-error @covers:rule/nack-repeats @assumed
  Scenario: A NACK repeats the error frame too
    Given the host sends D4 12
    When the host sends the NACK frame
    Then the device answers with the Error frame

  @id:dialogue/optional-ack @pn532:6.2.2 @covers:rule/optional-ack
  Scenario: The host may acknowledge an answer
    Given the host sends Diagnose with InParam=5A
    When the host sends the ACK frame
    Then the reply is nothing
    When the host sends Diagnose with InParam=A5
    Then the reply is D5 01 00 A5

  @id:dialogue/abort-by-ack @covers:rule/ack-aborts @covers:rule/abort-switches-field-off
  Scenario Outline: An ACK aborts <command>, which then switches the field off
    Given an empty field
    And the host sends D4 32 05 FF 01 FF
    When the host starts <bytes>
    Then the reply is nothing
    When the host sends the ACK frame
    Then the reply is nothing
    And the chip's field is off

    Examples:
      | id          | command                | bytes          |
      | list        | InListPassiveTarget    | D4 4A 01 00    |
      | jump        | a passive InJumpForDEP | D4 56 00 00 00 |
      | jump-active | an active InJumpForPSL | D4 46 01 00 00 |

  @id:dialogue/aborted-stays-silent @covers:rule/ack-aborts
  Scenario: A poll that was aborted does not report a tag that comes later
    Given an empty field
    And the host sends D4 32 05 FF 01 FF
    And the host starts InListPassiveTarget
    When the host sends the ACK frame
    And a MIFARE Classic is placed in the field
    And the host listens for 100 ms
    Then the reply is nothing

  @id:dialogue/abort-by-command @pn532:6.2.2.2 @covers:rule/command-aborts
  Scenario: A new command takes the place of one that is waiting
    Given an empty field
    And the host sends D4 32 05 FF 01 FF
    And the host starts InListPassiveTarget
    When the host sends Diagnose with InParam=5A
    Then the reply is D5 01 00 5A
    When a MIFARE Classic is placed in the field
    And the host listens for 100 ms
    Then the reply is nothing

  @id:dialogue/nack-while-waiting @covers:rule/survives-unspecified-frames @erratum:P-5
  Scenario: After a NACK in the middle of a command the next one is served
    Given an empty field
    And the host starts D4 60 FF 01 10
    When the host sends the NACK frame and listens for 100 ms
    And the host sends Diagnose with InParam=5A
    Then the reply is D5 01 00 5A

  @id:dialogue/unfinished-frame @covers:rule/frame-time-out
  Scenario: At 115200 baud the rest of a frame comes too late after 400 ms
    Given the link is HSU
    And a link whose baud rate can be changed
    And the host sends SetSerialBaudRate with BR=04
    When the host sends the frame 00 00 FF 04 FC D4 00 and listens for 400 ms
    And the host sends the frame 00 5A D2 00 and listens for 100 ms
    Then the reply is nothing
    When the host sends Diagnose with InParam=A5
    Then the reply is D5 01 00 A5

  @id:dialogue/frame-in-pieces @covers:rule/frame-time-out
  Scenario: At 9600 baud a frame may come in pieces
    Given the link is HSU
    And a link whose baud rate can be changed
    And the host sends SetSerialBaudRate with BR=00
    When the host sends the frame 00 00 and listens for 20 ms
    And the host sends the frame FF 04 FC D4 and listens for 20 ms
    And the host sends the frame 00 00 5A D2 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 04 FC D5 01 00 5A D0 00

  @id:dialogue/time-out @covers:rule/frame-time-out @hardware
  Scenario Outline: At <id> baud a frame may take <in_time> ms, but not <late> ms
    Given the bench, because no host can time its bytes to the millisecond
    And the host sends SetSerialBaudRate with BR=<code>
    When the host sends the frame 00 00 FF 04 FC D4 00 and listens for <in_time> ms
    And the host sends the frame 00 5A D2 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 04 FC D5 01 00 5A D0 00
    When the host sends the frame 00 00 FF 04 FC D4 00 and listens for <late> ms
    And the host sends the frame 00 5A D2 00
    Then the reply is nothing

    Examples:
      | id      | code | in_time | late |
      | 9600    | 00   | 1066    | 1068 |
      | 19200   | 01   | 532     | 534  |
      | 38400   | 02   | 266     | 268  |
      | 57600   | 03   | 177     | 179  |
      | 115200  | 04   | 88      | 90   |
      | 230400  | 05   | 43      | 45   |
      | 460800  | 06   | 21      | 23   |
      | 921600  | 07   | 10      | 12   |
      | 1288000 | 08   | 7       | 9    |

  @id:dialogue/prompt-ack @pn532:6.2.3 @covers:rule/ack-within-15-ms
  Scenario: The ACK comes within 15 ms
    Given the bench, because a serial adapter's own delay can be longer than that
    When the bench starts recording
    And the host sends Diagnose with InParam=5A
    Then the recording has lasted 0 to 15 ms
