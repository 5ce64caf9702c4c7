@acr122s:5.3 @acr122l:transfer @acr122u:interfaces
Feature: Standard APDUs and the SAM

  @id:sam/own-answer
  Scenario: The answer is the SAM's own
    Given the bench, because a host cannot know what a SAM will answer
    And a reference has sam_random=01 23 45 67 89 AB CD EF
    When the host sends 80 84 00 00 08
    Then the reply is 01 23 45 67 89 AB CD EF 90 00

  @acr122l:5.0 @id:sam/own-activation @covers:rule/power-on-first
  Scenario: The first socket's activation does not serve for the second
    # The datasheet does not say how the reader answers, so only the effect is judged.
    Given the bench, because a host cannot know what a SAM will answer
    And a reference has sam_random=01 23 45 67 89 AB CD EF
    When the host sends the frame 12 6F 05 00 00 00 00 07 00 00 00 80 84 00 00 08 61 13 and listens for 200 ms
    And the host sends 12 62 00 00 00 00 00 01 00 00 00 |
    And the host sends 12 6F 05 00 00 00 00 07 00 00 00 | 80 84 00 00 08
    Then the reply is 01 23 45 67 89 AB CD EF 90 00
