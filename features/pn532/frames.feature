@pn532:6.2.1.1
Feature: Frames
  Most of these send the communication line test with the byte 5A, since its answer is known in full.

  @id:frames/normal @covers:frame/normal @covers:frame/ack @covers:rule/ack-then-answer @covers:rule/own-ambles
  Scenario: A command gets an ACK and then its answer, each with one zero before and after
    When the host sends the frame 00 00 FF 04 FC D4 00 00 5A D2 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 04 FC D5 01 00 5A D0 00
    When the host listens for 50 ms
    Then the reply is nothing

  @id:frames/extended @pn532:6.2.1.2 @covers:frame/extended @covers:rule/frame-type-by-length
  Scenario Outline: <name>
    When the host sends the frame 00 00 FF <sent> D4 00 00 00*<zeros> 2C 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF <answered> D5 01 00 00*<zeros> 2A 00

    Examples:
      | id    | name                                                      | zeros | sent           | answered       |
      | short | A short command in an extended frame gets a normal answer | 1     | FF FF 00 04 FC | 04 FC          |
      | 255   | An answer of 255 bytes comes in a normal frame            | 252   | FF FF 00 FF 01 | FF 01          |
      | 256   | An answer of 256 bytes comes in an extended frame         | 253   | FF FF 01 00 FF | FF FF 01 00 FF |
      | 265   | Command and answer may have 265 bytes                     | 262   | FF FF 01 09 F6 | FF FF 01 09 F6 |

  @id:frames/longest-normal @covers:frame/normal
  Scenario: A normal frame carries 255 bytes
    When the host sends the frame 00 00 FF FF 01 D4 00 00 00*252 2C 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF FF 01 D5 01 00 00*252 2A 00

  @id:frames/ambles @pn532:6.2.3 @covers:rule/any-ambles
  Scenario Outline: A command is served with <what>
    Given the link is HSU or I2C
    When the host sends the frame <before> 00 FF 04 FC D4 00 00 5A D2 <after>
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 04 FC D5 01 00 5A D0 00

    Examples:
      | id      | what                                     | before         | after |
      | long    | a preamble of 64 zeros                   | 00*64          | 00    |
      | lone-ff | FF in its preamble, but not after a zero | 01 FF 00 01 FF | 01 FF |

  @id:frames/error @pn532:6.2.2.2 @covers:frame/error @covers:rule/unknown-command @irreversible
  Scenario: An unknown command gets an ACK and then the error frame
    When the host sends the frame 00 00 FF 02 FE D4 03 29 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 01 FF 7F 81 00 (erratum P-1, P-4)
    When the host sends Diagnose with InParam=5A
    Then the reply is D5 01 00 5A

  @id:frames/unexpected-length @pn532:6.2.2.2 @covers:rule/unexpected-length @erratum:P-6 @in-reader
  Scenario Outline: <command> is refused
    When the host sends <bytes>
    Then the chip refuses the command

    Examples:
      | id               | command                                | bytes             |
      | no-code          | A frame with no command code           | D4                |
      | firmware-version | GetFirmwareVersion with a parameter    | D4 02 00          |
      | general-status   | GetGeneralStatus with a parameter      | D4 04 00          |
      | read-gpio        | ReadGPIO with a parameter              | D4 0C 00          |
      | target-status    | TgGetTargetStatus with a parameter     | D4 8A 00          |
      | diagnose         | Diagnose with no test                  | D4 00             |
      | rom-test         | The ROM test with a parameter          | D4 00 01 00       |
      | polling-test     | The polling test with no rate          | D4 00 04          |
      | polling-rate     | The polling test at 106 kbps           | D4 00 04 00       |
      | antenna-test     | The antenna test with no threshold     | D4 00 07          |
      | no-address       | ReadRegister with no address           | D4 06             |
      | half-address     | ReadRegister with half an address      | D4 06 63 02 63    |
      | no-value         | WriteRegister with no value            | D4 08 63 02       |
      | sam              | SAMConfiguration with four parameters  | D4 14 01 00 01 00 |
      | exchange         | InDataExchange with no target          | D4 40             |
      | deselect         | InDeselect with no target              | D4 44             |
      | release          | InRelease with two targets             | D4 52 01 02       |
      | select           | InSelect with no target                | D4 54             |
      | jewel-poll       | A Jewel poll with data                 | D4 4A 01 04 00    |
      | get-data         | TgGetData with a parameter             | D4 86 00          |
      | get-command      | TgGetInitiatorCommand with a parameter | D4 88 00          |

  @id:frames/link-error @pn532:6.2.2.1 @covers:rule/no-ack-for-link-error
  Scenario Outline: A frame with <fault> gets no ACK, and the next one is served
    When the host sends the frame <bytes> and listens for 100 ms
    Then the reply is nothing
    When the host sends Diagnose with InParam=A5
    Then the reply is D5 01 00 A5

    Examples:
      | id           | fault                | bytes                                     |
      | lcs          | a wrong LCS          | 00 00 FF 04 FD D4 00 00 5A D2 00          |
      | dcs          | a wrong DCS          | 00 00 FF 04 FC D4 00 00 5A D3 00          |
      | extended-lcs | a wrong extended LCS | 00 00 FF FF FF 00 04 FD D4 00 00 5A D2 00 |
      | extended-dcs | a wrong extended DCS | 00 00 FF FF FF 00 04 FC D4 00 00 5A D1 00 |

  @id:frames/damaged-has-no-effect @pn532:6.2.2.1 @covers:rule/no-ack-for-link-error
  Scenario: A command with a wrong DCS is not carried out
    Given the host sends D4 32 01 00
    When the host sends the frame 00 00 FF 04 FC D4 32 01 01 F9 00 and listens for 50 ms
    Then the chip's field is off

  @id:frames/unspecified @pn532:6.2.2.1 @covers:rule/survives-unspecified-frames @erratum:P-5
  Scenario Outline: After <what> the next command is served
    When the host sends the frame <bytes> and listens for 150 ms
    And the host sends Diagnose with InParam=A5
    Then the reply is D5 01 00 A5

    Examples:
      | id       | what                 | bytes                                         |
      | tfi      | a frame with TFI D5  | 00 00 FF 02 FE D5 02 29 00                    |
      | too-long | a frame of 266 bytes | 00 00 FF FF FF 01 0A F5 D4 00 00 00*263 2C 00 |
      | empty    | a frame of no bytes  | 00 00 FF 00 00 00 00                          |
