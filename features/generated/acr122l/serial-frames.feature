# Generated from serial-frames.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122L: serial frames

  @id:commands/icc-power-on @acr122l:power-on @covers:command/icc-power-on
  Scenario: IccPowerOn is carried out
    When the host sends IccPowerOn
    Then the reply is well formed

  @id:bounds/icc-power-on/bslot-00 @acr122l:power-on @covers:command/icc-power-on
  Scenario: IccPowerOn accepts bSlot 00
    When the host sends IccPowerOn with bSlot=00
    Then the reply is well formed

  @id:bounds/icc-power-on/bslot-FF @acr122l:power-on @covers:command/icc-power-on
  Scenario: IccPowerOn accepts bSlot FF
    When the host sends IccPowerOn with bSlot=FF
    Then the reply is well formed

  @id:bounds/icc-power-on/bseq-00 @acr122l:power-on @covers:command/icc-power-on
  Scenario: IccPowerOn accepts bSeq 00
    When the host sends IccPowerOn with bSeq=00
    Then the reply is well formed

  @id:bounds/icc-power-on/bseq-FF @acr122l:power-on @covers:command/icc-power-on
  Scenario: IccPowerOn accepts bSeq FF
    When the host sends IccPowerOn with bSeq=FF
    Then the reply is well formed

  @id:commands/icc-power-off @acr122l:power-off @covers:command/icc-power-off
  Scenario: IccPowerOff is carried out
    When the host sends IccPowerOff
    Then the reply is well formed

  @id:bounds/icc-power-off/bslot-00 @acr122l:power-off @covers:command/icc-power-off
  Scenario: IccPowerOff accepts bSlot 00
    When the host sends IccPowerOff with bSlot=00
    Then the reply is well formed

  @id:bounds/icc-power-off/bslot-FF @acr122l:power-off @covers:command/icc-power-off
  Scenario: IccPowerOff accepts bSlot FF
    When the host sends IccPowerOff with bSlot=FF
    Then the reply is well formed

  @id:bounds/icc-power-off/bseq-00 @acr122l:power-off @covers:command/icc-power-off
  Scenario: IccPowerOff accepts bSeq 00
    When the host sends IccPowerOff with bSeq=00
    Then the reply is well formed

  @id:bounds/icc-power-off/bseq-FF @acr122l:power-off @covers:command/icc-power-off
  Scenario: IccPowerOff accepts bSeq FF
    When the host sends IccPowerOff with bSeq=FF
    Then the reply is well formed

  @id:commands/xfr-block @acr122l:transfer @covers:command/xfr-block
  Scenario: XfrBlock is carried out
    When the host sends XfrBlock
    Then the reply is well formed

  @id:bounds/xfr-block/bslot-00 @acr122l:transfer @covers:command/xfr-block
  Scenario: XfrBlock accepts bSlot 00
    When the host sends XfrBlock with bSlot=00
    Then the reply is well formed

  @id:bounds/xfr-block/bslot-FF @acr122l:transfer @covers:command/xfr-block
  Scenario: XfrBlock accepts bSlot FF
    When the host sends XfrBlock with bSlot=FF
    Then the reply is well formed

  @id:bounds/xfr-block/bseq-00 @acr122l:transfer @covers:command/xfr-block
  Scenario: XfrBlock accepts bSeq 00
    When the host sends XfrBlock with bSeq=00
    Then the reply is well formed

  @id:bounds/xfr-block/bseq-FF @acr122l:transfer @covers:command/xfr-block
  Scenario: XfrBlock accepts bSeq FF
    When the host sends XfrBlock with bSeq=FF
    Then the reply is well formed

  @id:bounds/xfr-block/bbwi-00 @acr122l:transfer @covers:command/xfr-block
  Scenario: XfrBlock accepts bBWI 00
    When the host sends XfrBlock with bBWI=00
    Then the reply is well formed

  @id:bounds/xfr-block/bbwi-FF @acr122l:transfer @covers:command/xfr-block
  Scenario: XfrBlock accepts bBWI FF
    When the host sends XfrBlock with bBWI=FF
    Then the reply is well formed
