@acr122s:4.1 @acr122l:flow
Feature: Frames that come in parts, too early, or after one that was too long

  @id:frames/in-parts @covers:status-frame/accepted
  Scenario: A frame is taken though it comes in two parts
    Given the bench, because a host cannot time a pause within a frame
    When the host sends the frame 02 6F 05 00 00 00 00 and listens for 5 ms
    Then the reply is nothing
    When the host sends the frame 07 00 00 00 FF 00 48 00 00 DA 03
    Then the reply is 02 00 00 03 02 80 <length:4> 00 07 <status:3> <version:length> <checksum> 03

  @id:frames/while-blinking @covers:rule/busy-takes-no-frames
  Scenario: A frame sent in the middle of a command is not taken
    # The first frame blinks the red LED for a second. The second would turn both LEDs on.
    Given the bench, because a host cannot be sure to send within that second
    And the LED state is 00
    When the host sends the frame 02 6F 09 00 00 00 00 01 00 00 00 FF 00 40 50 04 05 05 01 00 8D 03 and listens for 300 ms
    Then the device answers with the Positive Status frame
    When the host sends the frame 02 6F 09 00 00 00 00 02 00 00 00 FF 00 40 0F 04 00 00 00 00 D0 03 and listens for 1500 ms
    Then the reply is 02 80 02 00 00 00 00 01 00/01 00 ?? 90 00 ?? 03

  @id:frames/after-too-long @covers:rule/longest-frame @assumed
  Scenario Outline: After a frame that is too long and <sent>, the next one is taken
    When the host sends the frame 02 6F 06 01 00 00 00 01 00 00 00 <rest> 02 6F 05 00 00 00 00 07 00 00 00 FF 00 48 00 00 DA 03 and listens for 300 ms
    Then the reply is 02 FE FE 03 02 00 00 03 02 80 <length:4> 00 07 <status:3> <version:length> <checksum> 03

    Examples:
      | id       | sent                      | rest                                                               |
      | whole    | holds a frame in its data | FF 00 48 00 00 02 63 00 00 00 00 00 5A 00 00 00 39 03 00*244 DF 03 |
      | given-up | is given up               | FF 00 00 00 FF 02 63 00 00 00 00 00 5A 00 00 00 00 03 D4           |

  @id:frames/too-long-in-parts @covers:rule/longest-frame @assumed
  Scenario: A frame that is too long gets one status frame, however its bytes come
    Given the bench, because a host cannot time a pause within a frame
    When the host sends the frame 02 6F 20 03 00 00 00 01 00 00 00 02*400 and listens for 5 ms
    Then the device answers with the Length Error frame
    When the host sends the frame 02*387 02 63 00 00 00 00 00 5A 00 00 00 39 03 4E 03 and listens for 5 ms
    Then the reply is nothing
    When the host sends Get Firmware Version
    Then the reply is 41 43 52 31 32 32 <rest:*>

  @id:frames/too-long-unfinished @covers:rule/longest-frame @assumed
  Scenario: A host that gives up on a Length Error gets no other status frame
    When the host sends the frame 02 6F 06 01 00 00 00 01 00 00 00 02 FF and listens for 300 ms
    Then the device answers with the Length Error frame
    When the host sends Get Firmware Version
    Then the reply is 41 43 52 31 32 32 <rest:*>
