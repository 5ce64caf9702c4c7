@acr122u-2xx:settings
Feature: How long firmware 2xx beeps and waits

  @id:beep/each-card @covers:rule/detection-beep @observed
  Scenario: The beep ends, and the next card gets its own
    Given an empty field
    And someone watches the reader
    When the host sends Set Detection Beep with beep=FF
    And a MIFARE Classic 1K is placed in the field
    Then the reader reports a card
    When the tag is removed
    And a MIFARE Classic 1K is placed in the field
    Then the reader reports a card
    And the buzzer has sounded 2 times

  @id:time-out/unit @covers:rule/time-out @assumed @hardware
  Scenario: With the time-out at 01 the reader waits 5 seconds for its chip
    Given the bench, because a poll without end may leave a reader stuck
    And an empty field
    And the host sends Set Time-out with time_out=01
    And the host sends D4 32 05 FF 01 FF
    When the bench starts recording
    And the host sends D4 4A 01 00
    Then the recording has lasted 4900 to 5500 ms
