@pn532:7.2.10
Feature: The modes of the contactless SAM

  @id:sam/modes @covers:rule/sam-modes
  Scenario Outline: <mode> is accepted, and Normal mode finds the tag again
    Given a MIFARE Classic in the field
    When the host sends D4 14 <parameters>
    Then the reply is D5 15
    When the host wakes the chip with SAMConfiguration
    Then the reply is D5 15
    And the host lists the tag

    Examples:
      | id             | mode                            | parameters |
      | normal-timeout | Normal mode with a time-out     | 01 14      |
      | normal-irq     | Normal mode with P70_IRQ driven | 01 00 01   |

    @hardware
    Examples:
      | id              | mode                              | parameters |
      | virtual         | Virtual Card mode                 | 02 00      |
      | virtual-timeout | Virtual Card mode with a time-out | 02 FF 01   |
      | wired           | Wired Card mode                   | 03         |
      | dual            | Dual Card mode                    | 04         |

  @id:sam/wired-has-no-field @pn532:3.1.3.7 @covers:rule/wired-card @hardware
  Scenario: In Wired Card mode a poll does not reach the tag in the field
    Given a FeliCa tag in the field
    When the host sends SAMConfiguration with Mode=03
    And the host sends D4 4A 01 01 00 FF FF 00 00
    Then the reply is D5 4B 00

  @id:sam/no-power-down @pn532:6.3.2.5 @covers:rule/virtual-card-no-power-down @hardware
  Scenario: PowerDown is not possible in Virtual Card mode
    Given the host sends D4 14 02 00
    When the host wakes the chip with PowerDown
    Then the reply is D5 17 01-3F or a refusal (assumed)

  @hardware
  Rule: With a SAM beside the chip

    Background:
      Given the bench, because it takes a contactless SAM wired to the chip, and a second device as reader
      And the chip's companion SAM is an ISO 14443-4 Type A tag with uid=5A 4D 00 01, random=11 22 33 44

    @id:sam/wired @pn532:3.1.3.7 @covers:rule/wired-card
    Scenario: In Wired Card mode the host reaches the SAM, and an outside reader does not
      When the bench adds a MIFARE Classic
      And the host sends SAMConfiguration with Mode=03
      And the host sends InListPassiveTarget with MaxTg=02
      Then the reply is D5 4B 01 01 <sens_res:2> 20 04 5A 4D 00 01 <ats:*>
      When the host sends D4 40 01 00 84 00 00 04
      Then the reply is D5 41 00 11 22 33 44 90 00
      When the host sends InDeselect
      Then the reply is D5 45 00
      When the tag is removed
      And the host starts TgInitAsTarget
      And an initiator looks for a Type A card
      Then the initiator is still waiting

    @id:sam/normal @covers:rule/sam-modes
    Scenario: In Normal mode nobody reaches the SAM
      Given the host sends SAMConfiguration with Mode=03
      And the host sends InListPassiveTarget
      When the host sends SAMConfiguration with Mode=01
      And the host sends InSelect
      Then the reply is D5 55 27 (assumed)
      When the host sends InListPassiveTarget
      Then the reply is D5 4B 00
      When an initiator looks for a Type A card
      Then the initiator is still waiting

    @id:sam/clad @pn532:3.1.3.6 @covers:rule/virtual-card @covers:rule/sam-status
    Scenario: In Virtual Card mode the SAM answers a reader, and CLAD shows the transaction
      Given the host sends D4 14 02 00
      When an initiator looks for a Type A card
      Then the initiator receives <sens_res:2> 20 04 5A 4D 00 01 <ats:*>
      When the initiator sends 00 84 00 00 04
      Then the initiator receives 11 22 33 44 90 00
      When the host listens for 20000 ms
      And the host wakes the chip with GetGeneralStatus
      Then the reply is D5 05 00 01 00 00
      When the initiator deselects the chip
      And the initiator receives empty
      And the host wakes the chip with GetGeneralStatus
      Then the reply is D5 05 00 01 00 81
      When the host wakes the chip with GetGeneralStatus
      Then the reply is D5 05 00 01 00 80

    @id:sam/halt @covers:rule/sam-status
    Scenario: A halt ends the transaction too, and stops the time-out
      Given the host sends D4 14 02 02
      When an initiator looks for a Type A card with RATS=no
      And the initiator deselects the chip
      And the initiator receives empty
      And the host listens for 1000 ms
      And the host wakes the chip with GetGeneralStatus
      Then the reply is D5 05 00 01 00 81

    @id:sam/field-cut @covers:rule/sam-status
    Scenario: The end of the field counts only if the SAM has spoken
      Given the host sends D4 14 02 00
      When an initiator switches its field on
      And the initiator switches its field off
      And the initiator receives empty
      And the host wakes the chip with GetGeneralStatus
      Then the reply is D5 05 00 00 00 80
      When an initiator looks for a Type A card
      And the initiator switches its field off
      And the initiator receives empty
      And the host wakes the chip with GetGeneralStatus
      Then the reply is D5 05 00 00 00 82

    @id:sam/time-out @covers:rule/sam-status
    Scenario: The time-out counts in units of 50 ms from the SAM's last answer
      Given the host sends D4 14 02 0A
      When an initiator looks for a Type A card
      And the initiator receives <identity:*>
      And the host listens for 400 ms
      And the initiator sends 00 84 00 00 04
      And the initiator receives 11 22 33 44 90 00
      And the host listens for 490 ms
      And the host wakes the chip with GetGeneralStatus
      Then the reply is D5 05 00 01 00 00
      When the host listens for 15 ms
      And the host wakes the chip with GetGeneralStatus
      Then the reply is D5 05 00 01 00 04

    @id:sam/dual @covers:rule/dual-card
    Scenario: In Dual Card mode a reader finds the SAM and the chip in turn
      Given the host sends SAMConfiguration with Mode=04
      And the host starts TgInitAsTarget
      When an initiator looks for a DEP target
      Then the initiator receives AA 99 88 77 66 55 44 33 22 11 <rest:5>
      When the host waits for the answer
      Then the reply is D5 8D 04 11 D4 00 <request:14> (erratum P-61)
      When the initiator releases the chip
      And an initiator looks for a Type A card
      Then the initiator receives <sens_res:2> 20 04 5A 4D 00 01 <ats:*>

    @id:sam/low-vbat @pn532:3.1.3.3 @covers:rule/low-vbat
    Scenario: After a reset a reader reaches the SAM, and the host is not told
      When the chip is reset
      And an initiator looks for a Type A card
      And the initiator sends 00 84 00 00 04
      Then the initiator receives 11 22 33 44 90 00
      When the initiator releases the chip
      And the initiator receives empty
      And the host wakes the chip with GetGeneralStatus
      Then the reply is D5 05 00 00 00 80 (erratum P-7)
