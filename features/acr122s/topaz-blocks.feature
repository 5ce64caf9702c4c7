@acr122s:6.5 @firmware:103+
Feature: The 8-byte commands of a Topaz 512, in all its segments

  Background:
    Given a Topaz 512 in the field
    And the tag is listed

  @id:topaz-blocks/erases @covers:rule/topaz-writes-take-effect @writes
  Scenario: Write-with-erase clears the bits that were set
    When the host sends Topaz Write-with-erase 8 with block=05, data=F0*8
    And the host sends Topaz Write-with-erase 8 with block=05, data=0F*8
    Then the reply is D5 09 05 0F*8 90 00

  @id:topaz-blocks/later-segment @covers:rule/topaz-writes-take-effect @writes
  Scenario: Blocks of a later segment are written and read where they are addressed
    When the host sends Topaz Write Multi-8 Data with Lc=16, block=20, data=A0*8 A1*8
    And the host sends Topaz Read 8 with block=20
    Then the reply is D5 09 20 A0*8 90 00
    When the host sends Topaz Read 8 with block=21
    Then the reply is D5 09 21 A1*8 90 00
    When the host sends Topaz Read Segment with segment=20
    Then the reply is D5 41 00 A0*8 A1*8 <rest:112> 90 00

  @id:topaz-blocks/one-byte @covers:rule/topaz-writes-take-effect @writes
  Scenario: Write Multi-Data takes a single byte
    When the host sends Topaz Write-with-erase 8 with block=05, data=11*8
    And the host sends Topaz Write Multi-Data with Lc=07, address=29, data=C3
    And the host sends Topaz Read 8 with block=05
    Then the reply is D5 09 05 11 C3 11*6 90 00

  @id:topaz-blocks/after-auto-poll @covers:command/topaz-read-8 @assumed
  Scenario: A Topaz that InAutoPoll has found takes the 8-byte commands too
    # A poll for Type A first makes the reader forget the Topaz.
    Given the host sends D4 4A 01 00
    When the host sends D4 60 01 01 04
    And the host sends Topaz Read 8 with block=05
    Then the reply is D5 09 05 <data:8> 90 00

  @acr122s:6.1 @id:topaz-blocks/other-target @covers:command/direct-transmit
  Scenario Outline: After <id> the first byte 02 is data for a DEP target, and no Topaz command
    Given the bench, because the tag has to be changed with the chip's targets left as they are
    When a DEP peer is placed in the field
    And the host sends <activation>
    And the host sends D4 40 01 02 05 00*8
    Then the reply is D5 41 00 02 05 00*8

    Examples:
      | id           | activation     |
      | InJumpForDEP | D4 56 00 00 00 |
      | InJumpForPSL | D4 46 00 00 00 |
      | InAutoPoll   | D4 60 01 01 40 |
