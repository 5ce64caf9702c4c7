# Generated from captures.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122S: captures

  @id:examples/acr122s-target-status @acr122s:captures @covers:example/acr122s-target-status @hardware
  Scenario: With the automatic ATR_RES off, TgGetData gives status 25 and the target is still idle
    # Source: http://www.libnfc.org/community/post/3412/
    Given the bench, because it takes a second device to play the initiator
    And a reference has firmware=ACR122S105
    When the host sends D4 32 01 01
    Then the reply is D5 33 (observed)
    When the host sends D4 12 30
    Then the reply is D5 13 (observed)
    When an initiator looks for a DEP target with rate=424, mode=active, Gi=46 66 6D 01 01 10 03 02 00 01 04 01 96
    And the host listens for 3000 ms
    # Derived: PPi is 32 in the capture. The bench's initiator offers shorter frames than the phone.
    And the host sends D4 8C 00 00 00 00 00 00 00 01 FE 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 01 FE 00 00 00 00 00 00 00 00 06 46 66 6D 01 01 10 00
    Then the reply is D5 8D 25 1E D4 00 01 02 03 04 05 06 07 08 09 0A 00 00 00 <PPi in 02/32> 46 66 6D 01 01 10 03 02 00 01 04 01 96 (observed)
    When the host sends D4 86
    Then the reply is D5 87 25 (observed)
    When the host sends D4 8A
    Then the reply is D5 8B 00 22 (observed)
