@acr122s:6.8 @acr122u:flow @acr122l:5.17
Feature: Polling through Direct Transmit

  @id:polling/sel-res @acr122s:6.7 @acr122u:classic @acr122l:5.1 @covers:rule/sel-res-names-tag
  Scenario Outline: A <tag> has SEL_RES <sel_res>
    # Bit 6 of SENS_RES marks a UID of 7 bytes.
    Given a <tag> in the field
    When the host sends D4 4A 01 00
    Then the reply is D5 4B 01 01 <sens_res> <sel_res> <rest>

    Examples:
      | id         | tag               | sens_res | sel_res | rest                             |
      | ultralight | MIFARE Ultralight | 00 44    | 00      | 07 <uid:7>                       |
      | 1k         | MIFARE Classic 1K | 00 04/44 | 08/88   | <n in 04/07> <uid:n>             |
      | mini       | MIFARE Mini       | 00 04/44 | 09      | <n in 04/07> <uid:n>             |
      | 4k         | MIFARE Classic 4K | 00 02/42 | 18      | <n in 04/07> <uid:n>             |
      | desfire    | MIFARE DESFire    | 03 04/44 | 20      | <n in 04/07> <uid:n> <ats:1..32> |

  @id:polling/empty-field @covers:rule/retries
  Scenario: With a number of retries set, a poll of an empty field ends
    Given an empty field
    When the host sends D4 32 05 00 00 01
    Then the reply is D5 33
    When the host sends D4 4A 01 00
    Then the reply is D5 4B 00

  @id:polling/waits-by-default @acr122s:6.8 @acr122l:5.17 @covers:rule/retries
  Scenario: By default a poll waits until a tag comes
    Given the bench, because a host cannot get a reader out of an endless poll
    And the device has just been powered up
    And an empty field
    And the host reads the ATR
    When the host sends the frame 02 6F 09 00 00 00 00 01 00 00 00 FF 00 00 00 04 D4 4A 01 00 03 03 and listens for 60000 ms
    Then the device answers with the Positive Status frame
    When a MIFARE Classic 1K is placed in the field
    And the host listens for 1000 ms
    Then the reply is 02 80 0E 00 00 00 00 01 00 00 00 D5 4B 01 01 00 04 08 04 <uid:4> 90 00 <checksum> 03

  @id:polling/antenna-off @covers:rule/antenna-off-resets-tag
  Scenario: A halted tag is found again after the antenna was off
    Given a Type A tag in the field
    And the tag is listed
    When the host sends D4 44 01
    Then the reply is D5 45 00
    When the host sends D4 32 01 02
    Then the reply is D5 33
    When the host sends D4 32 01 03
    Then the reply is D5 33
    When the host sends D4 4A 01 00
    Then the reply is D5 4B 01 01 <sens_res:2> <sel_res> <uid_length> <uid:*> <ats:*>

  @id:polling/antenna-off-closes-sector @covers:rule/antenna-off-resets-tag
  Scenario: A sector that was open is closed after the antenna was off
    Given a MIFARE Classic in the field
    And block 4 is authenticated with key A
    When the host sends D4 32 01 00
    And the host sends D4 32 01 01
    Then block 4 cannot be read
