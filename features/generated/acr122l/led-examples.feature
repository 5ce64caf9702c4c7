# Generated from led-examples.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122L: led examples

  @id:examples/led-1 @acr122l:5.2 @covers:example/led-1
  Scenario: LED example 1: read the state
    Given the LED state is 00
    When the host sends FF 00 40 00 04 00 00 00 00
    Then the reply is 90 00

  @id:examples/led-2 @acr122l:5.2 @covers:example/led-2
  Scenario: LED example 2: turn both on, then off
    Given the LED state is 00
    When the host sends FF 00 40 0F 04 00 00 00 00
    Then the reply is 90 03
    # Derived: No reply is printed. This one follows from the status table.
    When the host sends FF 00 40 0C 04 00 00 00 00
    Then the reply is 90 00

  @id:examples/led-3 @acr122l:5.2 @covers:example/led-3
  Scenario: LED example 3: turn LED_1 off and leave LED_0
    Given the LED state is 03
    When the host sends FF 00 40 04 04 00 00 00 00
    Then the reply is 90 02

  @id:examples/led-4 @acr122l:5.2 @covers:example/led-4
  Scenario: LED example 4: LED_1 for two seconds, then as before
    Given the LED state is 02
    When the host sends FF 00 40 50 04 14 00 01 01
    Then the reply is 90 02

  @id:examples/led-5 @acr122l:5.2 @covers:example/led-5
  Scenario: LED example 5: LED_1 blinks three times, then as before
    Given the LED state is 02
    When the host sends FF 00 40 50 04 05 05 03 01
    Then the reply is 90 02

  @id:examples/led-6 @acr122l:5.2 @covers:example/led-6
  Scenario: LED example 6: both blink three times
    Given the LED state is 00
    When the host sends FF 00 40 F0 04 05 05 03 03
    Then the reply is 90 00

  @id:examples/led-7 @acr122l:5.2 @covers:example/led-7
  Scenario: LED example 7: LED_1 and LED_0 blink in turn
    Given the LED state is 00
    When the host sends FF 00 40 D0 04 05 05 03 01
    Then the reply is 90 00
