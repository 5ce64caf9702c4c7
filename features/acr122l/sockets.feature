@acr122l:5.0
Feature: Three SAM sockets, told apart by STX and ETX

  @id:sockets/own-sam @covers:rule/sockets-by-stx
  Scenario: Each pair reaches the SAM of its own socket
    Given the bench, because a host cannot know which SAM lies in which socket
    And a reference has sam=3B 01 11, sam2=3B 01 22, sam3=none
    When the host sends 02 62 00 00 00 00 00 01 00 00 00 |
    Then the reply is 02 80 03 00 00 00 00 01 00 00 00 | 3B 01 11
    When the host sends 12 62 00 00 00 00 00 02 00 00 00 |
    Then the reply is 12 80 03 00 00 00 00 02 00 00 00 | 3B 01 22
    When the host sends 22 62 00 00 00 00 00 03 00 00 00 |
    Then the reply is 3B 00

  @id:sockets/own-power @covers:rule/sockets-by-stx
  Scenario Outline: Socket <id> goes off without the first
    Given the LED state is 00
    When the host sends <stx> 62 00 00 00 00 00 01 00 00 00 |
    Then the reply is 3B/3F <rest:1..32>
    When the host sends <stx> 63 00 00 00 00 00 02 00 00 00 |
    Then the reply is empty
    When the host sends LED and Buzzer Control with led_control=0D
    Then the reply is 90 01

    Examples:
      | id | stx |
      | 2  | 12  |
      | 3  | 22  |

  @id:sockets/works-without-first @covers:rule/sockets-by-stx
  Scenario Outline: The SAM in socket <id> answers while the first is off
    Given a reference has sam_random=01 23 45 67 89 AB CD EF
    And a SAM in socket <id>
    When the host sends IccPowerOff
    And the host sends <stx> 6F 05 00 00 00 00 07 00 00 00 | 80 84 00 00 08
    Then the reply is <challenge:8=01 23 45 67 89 AB CD EF> 90 00 or 61-6F ?? (assumed)

    Examples:
      | id | stx |
      | 2  | 12  |
      | 3  | 22  |

  @acr122l:pseudo-apdus @id:sockets/no-pseudo-apdus @covers:rule/pseudo-apdus-on-socket-1
  Scenario Outline: A pseudo APDU for socket <id> is not carried out
    # The datasheet does not say how the reader answers, so only the effect is judged.
    Given the LED state is 00
    When the host sends <stx> 62 00 00 00 00 00 01 00 00 00 |
    And the host sends the frame <stx> 6F 09 00 00 00 00 01 00 00 00 FF 00 40 0D 04 00 00 00 00 D1 <etx>
    And the host sends LED and Buzzer Control
    Then the reply is 90 00

    Examples:
      | id | stx | etx |
      | 2  | 12  | 13  |
      | 3  | 22  | 23  |

  @acr122l:flow @id:sockets/status-frames @covers:rule/errors-by-stx @assumed
  Scenario Outline: <name>
    When the host sends the frame <frame>
    Then the reply is <status>

    Examples:
      | id         | name                                         | frame                                  | status      |
      | checksum-2 | Socket 2 refuses a wrong checksum            | 12 63 00 00 00 00 00 01 00 00 00 9D 13 | 12 FF FF 13 |
      | checksum-3 | Socket 3 refuses a wrong checksum            | 22 63 00 00 00 00 00 01 00 00 00 9D 23 | 22 FF FF 23 |
      | etx-2      | Socket 2 refuses the ETX of the first socket | 12 63 00 00 00 00 00 01 00 00 00 62 03 | 12 FD FD 13 |
      | time-out-3 | Socket 3 times out on half a frame           | 22 63 00 00 00 00                      | 22 FC FC 23 |

  @acr122l:flow @id:frames/time-out @covers:status-frame/time-out-error @erratum:L-13
  Scenario Outline: A frame that stops <where> gets the time-out frame, and the next one is taken
    When the host sends the frame <frame>
    Then the device answers with the TimeOut Error frame
    When the host sends Get Firmware Version
    Then the reply is 41 43 52 31 32 32 4C <digits:3> 53 41 4D 31

    Examples:
      | id     | where          | frame                                              |
      | header | in its header  | 02 6F 05 00 00 00                                  |
      | etx    | before its ETX | 02 6F 05 00 00 00 00 07 00 00 00 FF 00 48 00 00 DA |

  @acr122l:5.15 @id:baud/framing @covers:rule/speed-change-framing @erratum:L-11
  Scenario: The change of speed goes out with STX 32 and comes back with STX 02
    Given a link whose baud rate can be changed
    When the host sends the frame 32 6F 05 00 00 00 00 01 00 00 00 FF 00 44 01 00 D1 33
    Then the reply is 02/32 00 00 03/33 02 80 02 00 00 00 00 01 00/01 00 ?? 90 01 ?? 03
    And the link runs at 115200 baud

  @acr122l:5.15 @id:baud/own-pair-only @covers:rule/speed-change-framing @assumed
  Scenario: STX 32 carries no other command
    Given the LED state is 00
    When the host sends 32 6F 09 00 00 00 00 01 00 00 00 | FF 00 40 0D 04 00 00 00 00
    Then the reply is 63 00
    When the host sends LED and Buzzer Control
    Then the reply is 90 00
