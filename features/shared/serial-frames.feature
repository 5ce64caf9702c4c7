@acr122s:4.1 @acr122l:flow
Feature: Frames on the serial line
  Every frame is acknowledged or refused at once, and a response can be asked for again.

  @id:frames/bad-checksum @covers:status-frame/checksum-error
  Scenario: A frame with a wrong checksum is refused
    When the host sends the frame 02 62 00 00 00 00 00 01 00 00 00 9C 03 and listens for 150 ms
    Then the device answers with the Checksum Error frame

  @id:frames/bad-etx @covers:status-frame/etx-error
  Scenario: A frame that does not end in ETX is refused
    When the host sends the frame 02 62 00 00 00 00 00 01 00 00 00 63 04 and listens for 150 ms
    Then the device answers with the ETX Error frame

  @id:frames/too-long @covers:status-frame/length-error @covers:rule/longest-frame
  Scenario: A frame with 0106h bytes of data is refused
    When the host sends the frame 02 6F 06 01 00 00 00 01 00 00 00 00*262 69 03 and listens for 300 ms
    Then the device answers with the Length Error frame

  @id:frames/longest @covers:rule/longest-frame @covers:status-frame/accepted
  Scenario: A frame with 0105h bytes of data is accepted
    # Get Firmware Version with padding: whatever the reader makes of it, it changes nothing.
    When the host sends the frame 02 6F 05 01 00 00 00 01 00 00 00 FF 00 48 00 00 00*256 DD 03
    Then the reply is 02 00 00 03 02 80 <length:4> 00 01 <status:3> <data:length> <checksum> 03

  @id:frames/refused-has-no-effect @covers:rule/refused-frame-not-carried-out
  Scenario: A refused frame is not carried out
    Given the LED state is 00
    When the host sends the frame 02 6F 09 00 00 00 00 01 00 00 00 FF 00 40 0F 04 00 00 00 00 00 03
    Then the device answers with the Checksum Error frame
    When the host sends LED and Buzzer Control
    Then the reply is 90 00

  @id:frames/nak @covers:frame/nak @covers:rule/nak-repeats-response
  Scenario: A NAK gets the last response again, as often as it is sent
    When the host sends the frame 02 6F 05 00 00 00 00 07 00 00 00 FF 00 48 00 00 DA 03
    Then the reply is 02 00 00 03 <response:13..40>
    When the host sends the NAK frame
    Then the reply is <response:*>
    When the host sends the NAK frame
    Then the reply is <response:*>

  @id:frames/nak-does-not-repeat-command @covers:rule/nak-repeats-response
  Scenario: A NAK does not carry the command out again
    Given an ISO 14443-4 tag in the field
    And the tag is listed
    When the host sends the frame 02 6F 0D 00 00 00 00 01 00 00 00 FF 00 00 00 08 D4 40 01 00 84 00 00 08 8D 03
    Then the reply is 02 00 00 03 <response:18..40>
    When the host sends the NAK frame
    Then the reply is <response:*>

  @id:frames/busy @covers:rule/busy-takes-no-frames
  Scenario: A frame sent while the reader is busy is not taken
    # The first frame blinks the red LED for 200 ms. The second would turn both LEDs on.
    Given the LED state is 00
    When the host sends the frame 02 6F 09 00 00 00 00 01 00 00 00 FF 00 40 50 04 01 01 01 00 8D 03 02 6F 09 00 00 00 00 02 00 00 00 FF 00 40 0F 04 00 00 00 00 D0 03 and listens for 500 ms
    Then the reply is 02 00 00 03 02 80 02 00 00 00 00 01 00/01 00 ?? 90 00 ?? 03
    When the host sends LED and Buzzer Control
    Then the reply is 90 00

  @acr122s:4.0 @acr122l:5.0 @id:frames/layout @covers:frame/command @covers:frame/response @covers:frame/data-block
  Scenario: A response repeats the slot and the sequence number of its command
    When the host sends XfrBlock with bSeq=A5
    Then the reply is well formed

  @acr122s:5.2 @acr122l:power-off @id:frames/slot-status @covers:frame/slot-status
  Scenario: IccPowerOff is answered with a SlotStatus frame
    When the host sends the frame 02 63 00 00 00 00 00 5A 00 00 00 39 03
    Then the reply is 02 00 00 03 02 81 00 00 00 00 00 5A 00 00 00 DB 03 or 02 00 00 03 02 81 00 00 00 00 00 5A 01 00 00 DA 03
