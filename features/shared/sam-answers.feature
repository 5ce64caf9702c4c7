@acr122s:5.1 @acr122l:power-on @acr122u:flow
Feature: What comes from the SAM interface comes whole

  @id:sam/whole-atr @erratum:S-2 @erratum:L-14
  Scenario: The ATR is passed on whole, with nothing after it
    When the host reads the ATR
    Then the reply is 3B/3F <rest:1..32>
    And the ATR is whole

  @acr122s:4.0 @acr122l:5.0 @id:sam/frame-while-off
  Scenario: Whatever answers an APDU while the SAM interface is off is a frame
    When the host sends IccPowerOff
    And the host sends the frame 02 6F 05 00 00 00 00 01 00 00 00 FF 00 48 00 00 DC 03 and listens for 300 ms
    Then the reply is 02 00 00 03 02 80/81 <length:4> 00 01 <status:3> <data:length> <checksum> 03 or 02 00 00 03 or 02 FC-FF FC-FF 03 or nothing
    And each frame has its checksum

  @acr122s:5.3 @acr122l:transfer @id:sam/whole-challenge
  Scenario: A challenge comes whole, unless the SAM has none to give
    Given a SAM in the socket
    When the host sends 80 84 00 00 08
    Then the reply is <challenge:8> 90 00 or 61-6F/91-9F ??
