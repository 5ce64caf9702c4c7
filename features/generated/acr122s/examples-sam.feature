# Generated from examples-sam.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122S: examples sam

  @id:examples/flow-a @acr122s:4.1 @covers:example/flow-a @hardware
  Scenario: Flow A: activate a SAM
    When the host sends 02 62 00 00 00 00 00 01 01 00 00 |
    Then the reply is 02 80 0D 00 00 00 00 01 00 00 00 | <atr:2..33=3B 2A 00 80 65 24 B0 00 02 00 82 90 00> (erratum S-2)

  @id:examples/flow-b @acr122s:4.1 @covers:example/flow-b @hardware
  Scenario: Flow B: the host's checksum is wrong
    # Derived: The wrong checksum is not printed. This is the right one, inverted.
    When the host sends the frame 02 62 00 00 00 00 00 01 01 00 00 9D 03
    Then the reply is 02 FF FF 03
    When the host sends 02 62 00 00 00 00 00 01 01 00 00 |
    Then the reply is 02 80 0D 00 00 00 00 01 00 00 00 | <atr:2..33=3B 2A 00 80 65 24 B0 00 02 00 82 90 00> (erratum S-2)

  @id:examples/flow-c @acr122s:4.1 @covers:example/flow-c @hardware
  Scenario: Flow C: the host asks for the response again
    # Derived: The datasheet has this response corrupted on its way. The reader cannot know, so it is left sound.
    When the host sends the frame 02 62 00 00 00 00 00 01 01 00 00 62 03
    Then the reply is 02 00 00 03 02 80 <length=0D> 00 00 00 00 01 <status in 00/01 = 00> 00 00 <atr:length=3B 2A 00 80 65 24 B0 00 02 00 82 90 00> <checksum=FC> 03
    When the host sends the frame 02 00 00 00 00 00 00 00 00 00 00 00 03
    Then the reply is 02 80 <length> 00 00 00 00 01 <status> 00 00 <atr> <checksum> 03

  @id:examples/activate-sam @acr122s:5.1 @covers:example/activate-sam @hardware
  Scenario: Activate slot 0 with a 5 V card
    When the host sends 02 62 00 00 00 00 00 01 01 00 00 |
    Then the reply is 02 80 0D 00 00 00 00 01 00 00 00 | <atr:2..33=3B 2A 00 80 65 24 B0 00 02 00 82 90 00> (erratum S-2)

  @id:examples/deactivate-sam @acr122s:5.2 @covers:example/deactivate-sam
  Scenario: Deactivate slot 0
    When the host sends 02 63 00 00 00 00 00 02 00 00 00 |
    Then the reply is 02 81 00 00 00 00 00 02 00 00 00 |

  @id:examples/sam-challenge @acr122s:5.3 @covers:example/sam-challenge
  Scenario: Send an APDU to the SAM
    Given a reference has sam_random=E3 51 B0 FC 88 AA 2D 18
    And a SAM in the socket
    When the host sends 02 6F 05 00 00 00 00 03 00 00 00 | 80 84 00 00 08
    Then the reply is 02 80 0A 00 00 00 00 03 00 00 00 | <response:2..10=E3 51 B0 FC 88 AA 2D 18 90 00>
