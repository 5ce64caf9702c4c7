@acr122s:6.7.2 @acr122t:5.2
Feature: The pages of a MIFARE Ultralight

  Background:
    Given a MIFARE Ultralight in the field
    And the tag's identity is known

  @id:pages/uid @covers:rule/ultralight-map
  Scenario: Pages 0 and 1 hold the UID, and no authentication is needed
    Then page 0 reads <uid[0:3]> <bcc0> <uid[3:7]> <bcc1> <internal> <lock:2> <otp:4>

  @id:pages/end @covers:rule/ultralight-map
  Scenario: Page 15 is the last
    Then page 15 reads <page_15:4> <uid[0:3]> <rest:9>
    And page 16 cannot be read
