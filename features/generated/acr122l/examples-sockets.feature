# Generated from examples-sockets.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122L: examples sockets

  @id:examples/activate-sam-2 @acr122l:power-on @covers:example/activate-sam-2 @hardware
  Scenario: Activate the second SAM, a 5 V card
    When the host sends 12 62 00 00 00 00 00 01 01 00 00 |
    Then the reply is 12 80 0D 00 00 00 00 01 00 00 00 | <atr:2..33=3B 2A 00 80 65 24 B0 00 02 00 82 90 00> (erratum L-14)

  @id:examples/deactivate-sam-2 @acr122l:power-off @covers:example/deactivate-sam-2
  Scenario: Deactivate the second SAM
    When the host sends 12 63 00 00 00 00 00 02 00 00 00 |
    Then the reply is 12 81 00 00 00 00 00 02 00 00 00 |

  @id:examples/sam-2-challenge @acr122l:transfer @covers:example/sam-2-challenge
  Scenario: Send an APDU to the second SAM
    Given a reference has sam_random=E3 51 B0 FC 88 AA 2D 18
    And a SAM in socket 2
    When the host sends 12 6F 05 00 00 00 00 03 00 00 00 | 80 84 00 00 08
    Then the reply is 12 80 0A 00 00 00 00 03 00 00 00 | <response:2..10=E3 51 B0 FC 88 AA 2D 18 90 00>

  @id:examples/activate-sam-3 @acr122l:power-on @covers:example/activate-sam-3 @hardware
  Scenario: Activate the third SAM, a 5 V card
    When the host sends 22 62 00 00 00 00 00 01 01 00 00 |
    Then the reply is 22 80 0D 00 00 00 00 01 00 00 00 | <atr:2..33=3B 2A 00 80 65 24 B0 00 02 00 82 90 00> (erratum L-14)

  @id:examples/deactivate-sam-3 @acr122l:power-off @covers:example/deactivate-sam-3
  Scenario: Deactivate the third SAM
    When the host sends 22 63 00 00 00 00 00 02 00 00 00 |
    Then the reply is 22 81 00 00 00 00 00 02 00 00 00 |

  @id:examples/sam-3-challenge @acr122l:transfer @covers:example/sam-3-challenge
  Scenario: Send an APDU to the third SAM
    Given a reference has sam_random=E3 51 B0 FC 88 AA 2D 18
    And a SAM in socket 3
    When the host sends 22 6F 05 00 00 00 00 03 00 00 00 | 80 84 00 00 08
    Then the reply is 22 80 0A 00 00 00 00 03 00 00 00 | <response:2..10=E3 51 B0 FC 88 AA 2D 18 90 00>

  @id:examples/firmware-versions @acr122l:5.16 @covers:example/firmware-versions
  Scenario: The firmware version of each controller
    Given the host sends 12 62 00 00 00 00 00 01 00 00 00 |
    And the host sends 22 62 00 00 00 00 00 02 00 00 00 |
    # Derived: The version is printed without its frame.
    When the host sends 02 6F 05 00 00 00 00 03 00 00 00 | FF 00 48 00 00
    Then the reply is 41 43 52 31 32 32 4C <first=31 30 31> 53 41 4D 31 (erratum L-20)
    # Derived: The version is printed without its frame.
    When the host sends 12 6F 05 00 00 00 00 04 00 00 00 | FF 00 48 00 00
    Then the reply is 41 43 52 31 32 32 4C <second=31 30 31> 53 41 4D 32
    # Derived: The version is printed without its frame.
    When the host sends 22 6F 05 00 00 00 00 05 00 00 00 | FF 00 48 00 00
    Then the reply is 41 43 52 31 32 32 4C <third=31 30 31> 53 41 4D 33
