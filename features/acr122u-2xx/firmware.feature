Feature: What firmware 2xx has beyond the ACR122T

  @acr122u-2xx:identity @id:identity/name @covers:rule/own-name @observed
  Scenario: The reader calls itself ACR122U2xx
    When the host sends Get Firmware Version
    Then the reply is 41 43 52 31 32 32 55 32 30-39 30-39

  @acr122u-2xx:settings @id:beep/switch @covers:rule/detection-beep @observed
  Scenario Outline: With the detection beep set to <setting>, a card that comes causes <beeps>
    Given an empty field
    And someone watches the reader
    When the host sends Set Detection Beep with beep=<setting>
    And a MIFARE Classic 1K is placed in the field
    Then the reader reports a card
    And the buzzer has sounded <count>

    Examples:
      | id  | setting | beeps    | count   |
      | on  | FF      | one beep | 1 time  |
      | off | 00      | no beep  | 0 times |

  @acr122u-2xx:settings @id:beep/default @covers:rule/detection-beep @assumed
  Scenario: The detection beep is on at first
    Given the bench, because a host cannot power a reader up
    And the device has just been powered up
    And an empty field
    And someone watches the reader
    When a MIFARE Classic 1K is placed in the field
    Then the reader reports a card
    And the buzzer has sounded 1 time

  @acr122u-2xx:settings @id:time-out/limit @covers:rule/time-out @hardware @assumed
  Scenario Outline: With the time-out at <id>, an endless poll gets <answer>
    Given the bench, because a host cannot get a reader out of an endless poll
    And an empty field
    And the host sends D4 32 05 FF 01 FF
    When the host sends Set Time-out with time_out=<id>
    And the host sends FF 00 00 00 04 D4 4A 01 00
    Then the reply is <reply>

    Examples:
      | id | answer              | reply   |
      | 01 | a reply of no bytes | empty   |
      | FF | no reply            | nothing |
