# Generated from activation.yaml by scripts/generate. Edit the specification, not this file.
Feature: PN532: activation

  @id:commands/in-jump-for-dep @pn532:7.3.3 @covers:command/in-jump-for-dep @in-reader
  Scenario: InJumpForDEP is carried out
    Given a DEP peer in the field
    When the host sends InJumpForDEP
    Then the reply is D5 57 00 01 <NFCID3t:10> 00 <BSt> <BRt> <TO> <PPt> <Gt:0..47>

  @id:refusals/in-jump-for-dep/rate @pn532:7.3.3 @covers:refusal/in-jump-for-dep/rate @in-reader
  Scenario: InJumpForDEP is refused: BR is above 02
    When the host sends D4 56 01 03 00
    Then the reply is a refusal

  @id:refusals/in-jump-for-dep/mode @pn532:7.3.3 @covers:refusal/in-jump-for-dep/mode @in-reader
  Scenario: InJumpForDEP is refused: ActPass is above 01
    When the host sends D4 56 02 00 00
    Then the reply is a refusal

  @id:refusals/in-jump-for-dep/time-slots @pn532:7.3.3 @covers:refusal/in-jump-for-dep/time-slots @in-reader
  Scenario: InJumpForDEP is refused: the time slot number is 02
    When the host sends D4 56 00 01 01 00 FF FF 00 02
    Then the reply is a refusal

  @id:refusals/in-jump-for-dep/missing-next @pn532:7.3.3 @covers:refusal/in-jump-for-dep/missing-next @in-reader
  Scenario: InJumpForDEP is refused: Next is missing
    When the host sends D4 56 00 00
    Then the reply is a refusal

  @id:refusals/in-jump-for-dep/missing-polling-request @pn532:7.3.3 @covers:refusal/in-jump-for-dep/missing-polling-request @in-reader
  Scenario: InJumpForDEP is refused: it has no polling request at 212 kbps
    When the host sends D4 56 00 01 00
    Then the reply is a refusal

  @id:refusals/in-jump-for-dep/short-nfcid3 @pn532:7.3.3 @covers:refusal/in-jump-for-dep/short-nfcid3 @in-reader
  Scenario: InJumpForDEP is refused: NFCID3i has nine bytes
    When the host sends D4 56 00 00 02 11*9
    Then the reply is a refusal

  @id:refusals/in-jump-for-dep/unannounced-data @pn532:7.3.3 @covers:refusal/in-jump-for-dep/unannounced-data @in-reader
  Scenario: InJumpForDEP is refused: it has data that Next does not announce
    When the host sends D4 56 00 00 00 11
    Then the reply is a refusal

  @id:refusals/in-jump-for-dep/long-general-bytes @pn532:7.3.3 @covers:refusal/in-jump-for-dep/long-general-bytes @in-reader
  Scenario: InJumpForDEP is refused: Gi has 49 bytes
    When the host sends D4 56 00 00 04 11*49
    Then the reply is a refusal

  @id:bounds/in-jump-for-dep/actpass-00 @pn532:7.3.3 @covers:command/in-jump-for-dep @in-reader
  Scenario: InJumpForDEP accepts ActPass 00
    Given a DEP peer in the field
    When the host sends InJumpForDEP with ActPass=00
    Then the reply is D5 57 00 01 <NFCID3t:10> 00 <BSt> <BRt> <TO> <PPt> <Gt:0..47>

  @id:bounds/in-jump-for-dep/actpass-01 @pn532:7.3.3 @covers:command/in-jump-for-dep @in-reader
  Scenario: InJumpForDEP accepts ActPass 01
    Given a DEP peer in the field
    When the host sends InJumpForDEP with ActPass=01
    Then the reply is D5 57 00 01 <NFCID3t:10> 00 <BSt> <BRt> <TO> <PPt> <Gt:0..47>

  @id:commands/in-jump-for-psl @pn532:7.3.4 @covers:command/in-jump-for-psl @in-reader
  Scenario: InJumpForPSL is carried out
    Given a DEP peer in the field
    When the host sends InJumpForPSL
    Then the reply is D5 47 00 01 <NFCID3t:10> 00 <BSt> <BRt> <TO> <PPt> <Gt:0..47>

  @id:refusals/in-jump-for-psl/rate @pn532:7.3.4 @covers:refusal/in-jump-for-psl/rate @in-reader
  Scenario: InJumpForPSL is refused: BR is above 02
    When the host sends D4 46 01 03 00
    Then the reply is a refusal

  @id:refusals/in-jump-for-psl/mode @pn532:7.3.4 @covers:refusal/in-jump-for-psl/mode @in-reader
  Scenario: InJumpForPSL is refused: ActPass is above 01
    When the host sends D4 46 02 00 00
    Then the reply is a refusal

  @id:refusals/in-jump-for-psl/time-slots @pn532:7.3.4 @covers:refusal/in-jump-for-psl/time-slots @in-reader
  Scenario: InJumpForPSL is refused: the time slot number is 10
    When the host sends D4 46 00 02 01 00 FF FF 00 10
    Then the reply is a refusal

  @id:refusals/in-jump-for-psl/missing-next @pn532:7.3.4 @covers:refusal/in-jump-for-psl/missing-next @in-reader
  Scenario: InJumpForPSL is refused: Next is missing
    When the host sends D4 46 00 00
    Then the reply is a refusal

  @id:bounds/in-jump-for-psl/actpass-00 @pn532:7.3.4 @covers:command/in-jump-for-psl @in-reader
  Scenario: InJumpForPSL accepts ActPass 00
    Given a DEP peer in the field
    When the host sends InJumpForPSL with ActPass=00
    Then the reply is D5 47 00 01 <NFCID3t:10> 00 <BSt> <BRt> <TO> <PPt> <Gt:0..47>

  @id:bounds/in-jump-for-psl/actpass-01 @pn532:7.3.4 @covers:command/in-jump-for-psl @in-reader
  Scenario: InJumpForPSL accepts ActPass 01
    Given a DEP peer in the field
    When the host sends InJumpForPSL with ActPass=01
    Then the reply is D5 47 00 01 <NFCID3t:10> 00 <BSt> <BRt> <TO> <PPt> <Gt:0..47>

  @id:commands/in-list-passive-target @pn532:7.3.5 @covers:command/in-list-passive-target @in-reader
  Scenario: InListPassiveTarget is carried out
    Given an empty field
    When the host sends InListPassiveTarget
    Then the reply is D5 4B 00

  @id:refusals/in-list-passive-target/no-targets @pn532:7.3.5 @covers:refusal/in-list-passive-target/no-targets @in-reader
  Scenario: InListPassiveTarget is refused: MaxTg is 00
    When the host sends D4 4A 00 00
    Then the reply is a refusal

  @id:refusals/in-list-passive-target/three-targets @pn532:7.3.5 @covers:refusal/in-list-passive-target/three-targets @in-reader
  Scenario: InListPassiveTarget is refused: MaxTg is 03
    When the host sends D4 4A 03 00
    Then the reply is a refusal

  @id:refusals/in-list-passive-target/three-felica @pn532:7.3.5 @covers:refusal/in-list-passive-target/three-felica @in-reader
  Scenario: InListPassiveTarget is refused: MaxTg is 03 for FeliCa
    When the host sends D4 4A 03 01 00 FF FF 00 00
    Then the reply is a refusal

  @id:refusals/in-list-passive-target/three-type-b @pn532:7.3.5 @covers:refusal/in-list-passive-target/three-type-b @in-reader
  Scenario: InListPassiveTarget is refused: MaxTg is 03 for Type B
    When the host sends D4 4A 03 03 00
    Then the reply is a refusal

  @id:refusals/in-list-passive-target/no-jewel @pn532:7.3.5 @covers:refusal/in-list-passive-target/no-jewel @in-reader
  Scenario: InListPassiveTarget is refused: MaxTg is 00 for Jewel
    When the host sends D4 4A 00 04
    Then the reply is a refusal

  @id:refusals/in-list-passive-target/two-jewels @pn532:7.3.5 @covers:refusal/in-list-passive-target/two-jewels @in-reader
  Scenario: InListPassiveTarget is refused: MaxTg is 02 for Jewel
    When the host sends D4 4A 02 04
    Then the reply is a refusal

  @id:refusals/in-list-passive-target/technology @pn532:7.3.5 @covers:refusal/in-list-passive-target/technology @in-reader
  Scenario: InListPassiveTarget is refused: BrTy is above 04
    When the host sends D4 4A 01 05
    Then the reply is a refusal

  @id:refusals/in-list-passive-target/time-slots @pn532:7.3.5 @covers:refusal/in-list-passive-target/time-slots @in-reader
  Scenario: InListPassiveTarget is refused: the time slot number is 02
    When the host sends D4 4A 01 01 00 FF FF 00 02
    Then the reply is a refusal

  @id:refusals/in-list-passive-target/missing-afi @pn532:7.3.5 @covers:refusal/in-list-passive-target/missing-afi @in-reader
  Scenario: InListPassiveTarget is refused: a Type B poll has no AFI
    When the host sends D4 4A 01 03
    Then the reply is a refusal

  @id:refusals/in-list-passive-target/missing-technology @pn532:7.3.5 @covers:refusal/in-list-passive-target/missing-technology @in-reader
  Scenario: InListPassiveTarget is refused: BrTy is missing
    When the host sends D4 4A 01
    Then the reply is a refusal

  @id:refusals/in-list-passive-target/short-polling-request @pn532:7.3.5 @covers:refusal/in-list-passive-target/short-polling-request @in-reader
  Scenario: InListPassiveTarget is refused: the polling request has four bytes
    When the host sends D4 4A 01 01 00 FF FF 00
    Then the reply is a refusal

  @id:refusals/in-list-passive-target/long-uid @pn532:7.3.5 @covers:refusal/in-list-passive-target/long-uid @in-reader
  Scenario: InListPassiveTarget is refused: the UID has 13 bytes
    When the host sends D4 4A 01 00 88*13
    Then the reply is a refusal

  @id:refusals/in-list-passive-target/long-type-b @pn532:7.3.5 @covers:refusal/in-list-passive-target/long-type-b @in-reader
  Scenario: InListPassiveTarget is refused: a Type B poll has three bytes of data
    When the host sends D4 4A 01 03 00 00 00
    Then the reply is a refusal

  @id:bounds/in-list-passive-target/maxtg-01 @pn532:7.3.5 @covers:command/in-list-passive-target @in-reader
  Scenario: InListPassiveTarget accepts MaxTg 01
    Given an empty field
    When the host sends InListPassiveTarget with MaxTg=01
    Then the reply is D5 4B 00

  @id:bounds/in-list-passive-target/maxtg-02 @pn532:7.3.5 @covers:command/in-list-passive-target @in-reader
  Scenario: InListPassiveTarget accepts MaxTg 02
    Given an empty field
    When the host sends InListPassiveTarget with MaxTg=02
    Then the reply is D5 4B 00

  @id:bounds/in-list-passive-target/brty-00 @pn532:7.3.5 @covers:command/in-list-passive-target @in-reader
  Scenario: InListPassiveTarget accepts BrTy 00
    Given an empty field
    When the host sends InListPassiveTarget with BrTy=00
    Then the reply is D5 4B 00

  @id:bounds/in-list-passive-target/brty-04 @pn532:7.3.5 @covers:command/in-list-passive-target @in-reader
  Scenario: InListPassiveTarget accepts BrTy 04
    Given an empty field
    When the host sends InListPassiveTarget with BrTy=04
    Then the reply is D5 4B 00

  @id:commands/in-atr @pn532:7.3.6 @covers:command/in-atr @in-reader
  Scenario: InATR is carried out
    Given a DEP peer in the field
    And the tag is listed
    When the host sends InATR
    Then the reply is D5 51 00 <NFCID3t:10> 00 <BSt> <BRt> <TO> <PPt> <Gt:0..47>

  @id:refusals/in-atr/missing-target @pn532:7.3.6 @covers:refusal/in-atr/missing-target @in-reader
  Scenario: InATR is refused: Tg and Next are missing
    When the host sends D4 50
    Then the reply is a refusal

  @id:refusals/in-atr/missing-next @pn532:7.3.6 @covers:refusal/in-atr/missing-next @in-reader
  Scenario: InATR is refused: Next is missing
    When the host sends D4 50 01
    Then the reply is a refusal

  @id:commands/in-psl @pn532:7.3.7 @covers:command/in-psl @in-reader
  Scenario: InPSL is carried out
    Given a DEP peer in the field
    And the host sends InJumpForPSL
    And the field Status is 00
    When the host sends InPSL
    Then the reply is D5 4F 00

  @id:refusals/in-psl/rate-to-target @pn532:7.3.7 @covers:refusal/in-psl/rate-to-target @in-reader
  Scenario: InPSL is refused: BRit is above 02
    When the host sends D4 4E 01 03 00
    Then the reply is a refusal (erratum P-47)

  @id:refusals/in-psl/rate-to-initiator @pn532:7.3.7 @covers:refusal/in-psl/rate-to-initiator @in-reader
  Scenario: InPSL is refused: BRti is above 02
    When the host sends D4 4E 01 00 03
    Then the reply is a refusal (erratum P-47)

  @id:refusals/in-psl/short @pn532:7.3.7 @covers:refusal/in-psl/short @in-reader
  Scenario: InPSL is refused: it is too short
    When the host sends D4 4E 01 00
    Then the reply is a refusal

  @id:refusals/in-psl/long @pn532:7.3.7 @covers:refusal/in-psl/long @in-reader
  Scenario: InPSL is refused: it is too long
    When the host sends D4 4E 01 00 00 00
    Then the reply is a refusal

  @id:commands/in-auto-poll @pn532:7.3.13 @covers:command/in-auto-poll @in-reader
  Scenario: InAutoPoll is carried out
    Given a MIFARE Classic in the field
    And the tag's identity is known
    When the host sends InAutoPoll
    Then the reply is D5 61 01 10 <Ln1 in 09/0C> 01 <sens_res> <sel_res> <uid_length> <uid>

  @id:refusals/in-auto-poll/missing-all @pn532:7.3.13 @covers:refusal/in-auto-poll/missing-all @in-reader
  Scenario: InAutoPoll is refused: it has no parameters
    When the host sends D4 60
    Then the reply is a refusal

  @id:refusals/in-auto-poll/missing-type @pn532:7.3.13 @covers:refusal/in-auto-poll/missing-type @in-reader
  Scenario: InAutoPoll is refused: Type 1 is missing
    When the host sends D4 60 01 01
    Then the reply is a refusal

  @id:refusals/in-auto-poll/two-families @pn532:7.3.13 @covers:refusal/in-auto-poll/two-families @in-reader
  Scenario: InAutoPoll is refused: a type has both TCL and Mf_Fe
    When the host sends D4 60 01 01 30
    Then the reply is a refusal

  @id:refusals/in-auto-poll/two-families-later @pn532:7.3.13 @covers:refusal/in-auto-poll/two-families-later @in-reader
  Scenario: InAutoPoll is refused: the second type has both Act and DEP
    When the host sends D4 60 01 01 10 C0
    Then the reply is a refusal

  @id:refusals/in-auto-poll/no-period @pn532:7.3.13 @covers:refusal/in-auto-poll/no-period @in-reader
  Scenario: InAutoPoll is refused: Period is 00
    When the host sends D4 60 01 00 10
    Then the reply is a refusal

  @id:refusals/in-auto-poll/no-rounds @pn532:7.3.13 @covers:refusal/in-auto-poll/no-rounds @in-reader
  Scenario: InAutoPoll is refused: PollNr is 00
    When the host sends D4 60 00 01 10
    Then the reply is a refusal

  @id:refusals/in-auto-poll/sixteen-types @pn532:7.3.13 @covers:refusal/in-auto-poll/sixteen-types @in-reader
  Scenario: InAutoPoll is refused: it has 16 types
    When the host sends D4 60 01 01 10*16
    Then the reply is a refusal

  @id:bounds/in-auto-poll/pollnr-FE @pn532:7.3.13 @covers:command/in-auto-poll @in-reader
  Scenario: InAutoPoll accepts PollNr FE
    Given a MIFARE Classic in the field
    And the tag's identity is known
    When the host sends InAutoPoll with PollNr=FE
    Then the reply is D5 61 01 10 <Ln1 in 09/0C> 01 <sens_res> <sel_res> <uid_length> <uid>

  @id:bounds/in-auto-poll/period-01 @pn532:7.3.13 @covers:command/in-auto-poll @in-reader
  Scenario: InAutoPoll accepts Period 01
    Given a MIFARE Classic in the field
    And the tag's identity is known
    When the host sends InAutoPoll with Period=01
    Then the reply is D5 61 01 10 <Ln1 in 09/0C> 01 <sens_res> <sel_res> <uid_length> <uid>

  @id:bounds/in-auto-poll/period-0F @pn532:7.3.13 @covers:command/in-auto-poll @in-reader
  Scenario: InAutoPoll accepts Period 0F
    Given a MIFARE Classic in the field
    And the tag's identity is known
    When the host sends InAutoPoll with Period=0F
    Then the reply is D5 61 01 10 <Ln1 in 09/0C> 01 <sens_res> <sel_res> <uid_length> <uid>
