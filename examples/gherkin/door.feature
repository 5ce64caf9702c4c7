Feature: The door controller

  Background:
    Given a served acr122l

  Scenario: A known badge opens the door and is stamped
    Given a MIFARE Classic 1K in the field, with these samples:
      | uid | DE AD BE EF |
    When the host program "{python} door.py {port} DEADBEEF" runs
    Then the host program exits with status 0
    And the served reader displays "Welcome"
    And the buzzer has sounded 1 time
    And block 4 holds 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
    And the host broke no rule

  Scenario: An unknown badge that comes later is turned away
    Given an empty field
    And the host program "{python} door.py {port} DEADBEEF" is started
    And the host has sent D4 4A
    When a MIFARE Classic 1K is placed in the field
    Then the host program exits with status 1
    And the served reader displays "No entry"
    And the host has not sent D4 40

  Scenario: A badge that is pulled away in mid-write does not open the door
    Given a MIFARE Classic 1K in the field, with these samples:
      | uid | DE AD BE EF |
    And the fault "tear" is injected
    When the host program "{python} door.py {port} DEADBEEF" runs
    Then the fault has struck
    And the host program exits with status 1
    And the host program's output contains "Try again"
