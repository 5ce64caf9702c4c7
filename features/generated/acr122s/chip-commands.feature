# Generated from chip-commands.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122S: chip commands

  @id:commands/in-list-passive-target @acr122s:6.1 @covers:command/in-list-passive-target
  Scenario: InListPassiveTarget is carried out
    When the host sends InListPassiveTarget
    Then the reply is well formed

  @id:bounds/in-list-passive-target/maxtg-01 @acr122s:6.1 @covers:command/in-list-passive-target
  Scenario: InListPassiveTarget accepts MaxTg 01
    When the host sends InListPassiveTarget with MaxTg=01
    Then the reply is well formed

  @id:bounds/in-list-passive-target/brty-00 @acr122s:6.1 @covers:command/in-list-passive-target
  Scenario: InListPassiveTarget accepts BrTy 00
    When the host sends InListPassiveTarget with BrTy=00
    Then the reply is well formed

  @id:bounds/in-list-passive-target/brty-04 @acr122s:6.1 @covers:command/in-list-passive-target
  Scenario: InListPassiveTarget accepts BrTy 04
    When the host sends InListPassiveTarget with BrTy=04
    Then the reply is well formed

  @id:bounds/in-list-passive-target/brty-05 @acr122s:6.1 @covers:command/in-list-passive-target
  Scenario: InListPassiveTarget refuses BrTy 05
    When the host sends InListPassiveTarget with BrTy=05
    Then the reply is a refusal
