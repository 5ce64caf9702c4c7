# Generated from captures-target.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122U 2xx: captures target

  @id:examples/target-init-empty-2xx @acr122u-2xx:target @covers:example/target-init-empty-2xx @hardware
  Scenario: With no initiator in range, TgInitAsTarget ends in a reply of no bytes
    # Source: https://e-learn.cn/topic/1969295
    Given an empty field
    And the reader's own polling is stopped
    # Derived: The capture has 07 00 05, which depend on what the chip did before.
    When the host sends FF 00 00 00 08 D4 06 63 05 63 0D 63 38
    Then the reply is D5 07 <tx_auto> <manual_rcv> <status_2> 90 00 (observed)
    When the host sends FF 00 00 00 11 D4 08 63 02 80 63 03 80 63 05 07 63 0D 00 63 38 05
    Then the reply is D5 09 90 00 (observed)
    When the host sends FF 00 00 00 03 D4 12 30
    Then the reply is D5 13 90 00 (observed)
    When the host sends FF 00 00 00 27 D4 8C 05 04 00 12 34 56 20 00*30
    Then the reply is empty (observed)
    And the host sends D4 08 63 05 <tx_auto> 63 0D <manual_rcv> 63 38 <status_2>

  @id:examples/target-get-data-25 @acr122u-2xx:target @covers:example/target-get-data-25 @hardware
  Scenario: TgGetData after an activation that never happened gives status 25
    # Source: https://mcmap.net/q/1483242/-how-to-solve-tginitastarget-response-problem-with-acr122u-a9
    Given an empty field
    And the reader's own polling is stopped
    When the host sends FF 00 00 00 27 D4 8C 05 04 00 12 34 56 20 00*30
    Then the reply is empty (observed)
    When the host sends FF 00 00 00 02 D4 86
    Then the reply is D5 87 25 90 00 (observed)

  @id:examples/target-released-29 @acr122u-2xx:target @covers:example/target-released-29 @hardware
  Scenario: A reader activates the card that is played and leaves, and TgGetData gives status 29
    # Source: https://stackguides.com/questions/24777810/the-pn532-configured-as-target-has-been-released-by-its-initiator
    # Source: https://example-a.com/answer/26418051
    # Source: https://github.com/Seeed-Studio/PN532/issues/30
    Given the bench, because it takes a second device to play the initiator
    And the reader's own polling is stopped
    When the host sends FF 00 00 00 03 D4 12 30
    Then the reply is D5 13 90 00 (observed)
    When an initiator looks for a Type A card
    # Derived: The capture has 80, which is the other reader's choice.
    And the host sends FF 00 00 00 27 D4 8C 05 04 00 12 34 56 20 00*30
    Then the reply is D5 8D 08 E0 <rats_parameter> 90 00 (observed)
    When the initiator releases the chip
    And the host sends FF 00 00 00 02 D4 86
    Then the reply is D5 87 29 90 00 (observed)

  @id:examples/target-dep-active-424 @acr122u-2xx:target @covers:example/target-dep-active-424 @hardware
  Scenario: A phone's ATR_REQ in active mode is passed up with its length byte
    # Source: https://manongdao.com/article-133037.html
    Given the bench, because it takes a second device to play the initiator
    And the reader's own polling is stopped
    And an initiator looks for a DEP target with rate=424, mode=active, Gi=46 66 6D 01 01 11 03 02 00 13 04 01 96
    # Derived: PPi is 32 in the capture. The bench's initiator offers shorter frames than the phone.
    When the host sends FF 00 00 00 27 D4 8C 00 08 00 12 34 56 40 01 FE A2 A3 A4 A5 A6 A7 C0 C1 C2 C3 C4 C5 C6 C7 FF FF AA 99 88 77 66 55 44 33 22 11 00 00
    Then the reply is D5 8D 25 1E D4 00 01 02 03 04 05 06 07 08 09 0A 00 00 00 <PPi in 02/32> 46 66 6D 01 01 11 03 02 00 13 04 01 96 90 00 (observed)
    When the initiator releases the chip
    And the host sends FF 00 00 00 02 D4 86
    Then the reply is D5 87 29 90 00 (observed)

  @id:examples/target-dep-passive-106 @acr122u-2xx:target @covers:example/target-dep-passive-106 @hardware
  Scenario: A phone starts a peer-to-peer link in passive mode
    # Source: https://githubissues.com/baternest/ismb-npp-java/5
    Given the bench, because it takes a second device to play the initiator
    And the reader's own polling is stopped
    When the host sends FF 00 00 00 04 D4 32 01 01
    Then the reply is D5 33 90 00 (observed)
    When an initiator looks for a DEP target with Gi=46 66 6D 01 01 10 03 02 00 01 04 01 96
    # Derived: PPi is 32 in the capture. The bench's initiator offers shorter frames than the phone.
    And the host sends FF 00 00 00 2D D4 8C 01 00 00 00 00 00 40 01 FE 11 22 33 44 55 66 00 00 00 00 00 00 00 00 FF FF 01 FE 11 22 33 44 55 66 00 00 06 46 66 6D 01 01 10 00
    Then the reply is D5 8D 04 1E D4 00 01 02 03 04 05 06 07 08 09 0A 00 00 00 <PPi in 02/32> 46 66 6D 01 01 10 03 02 00 01 04 01 96 90 00 (observed)
    When the initiator sends 00 00
    And the host sends FF 00 00 00 02 D4 86
    Then the reply is D5 87 00 00 00 90 00 (observed)

  @id:examples/jump-for-dep-success @acr122u-2xx:target @covers:example/jump-for-dep-success
  Scenario: A passive activation at 424 kbps finds a DEP target
    # Source: https://github.com/fkooman/nfcip-java/blob/HEAD/nfcip-java/doc/ACR122_PN53x.txt
    Given a DEP peer in the field
    # Derived: The report gives the bytes up to the target's number. The rest is the peer's ATR_RES.
    When the host sends D4 56 00 02 01 00 FF FF 00 00
    Then the reply is D5 57 00 01 <nfcid3t:10> 00 <BSt> <BRt> <TO> <PPt> <Gt:0..47> (observed)
