Feature: The memory of Ultralight C and Topaz tags

  @acr122s:6.7.3 @id:memory/ultralight-c @covers:rule/ultralight-c-map
  Scenario: An Ultralight C can be read up to its settings, but not its key
    Given a MIFARE Ultralight C in the field
    Then page 36 reads <data:16>
    And page 40 reads <settings:16>
    And page 44 cannot be read

  @acr122s:appendix-a @id:memory/topaz @covers:rule/topaz-map
  Scenario: A Topaz is addressed by block and byte
    Given a Topaz in the field
    And the tag is listed
    When the host sends D4 40 01 00
    Then the reply is D5 41 00 11 <hr1> <uid:4> <memory:116>
    When the host sends D4 40 01 01 03
    Then the reply is D5 41 00 <uid[3:4]>
    When the host sends D4 40 01 01 71
    Then the reply is D5 41 00 <memory[109:110]>

  @acr122s:appendix-b @id:memory/topaz-512 @covers:rule/topaz-512-map @firmware:103+ @writes
  Scenario: Block 3F of a Topaz 512 is the end of segment 3
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Write-with-erase 8 with block=3F, data=10 32 54 76 98 BA DC FE
    And the host sends Topaz Read Segment with segment=30
    Then the reply is D5 41 00 <before:120> 10 32 54 76 98 BA DC FE 90 00

  @acr122s:6.5 @id:memory/topaz-writes @covers:rule/topaz-writes-take-effect @firmware:103+ @writes
  Scenario Outline: What <command> stores can be read back
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends <command> with <fields>
    Then the status word is 90 00
    When the host sends Topaz Read 8 for block 5
    Then the reply is D5 09 05 C0 C1 C2 C3 C4 C5 C6 C7 90 00

    Examples:
      | id     | command                  | fields                                                                |
      | erase  | Topaz Write-with-erase 8 | block=05, data=C0 C1 C2 C3 C4 C5 C6 C7                                |
      | bytes  | Topaz Write Multi-Data   | Lc=0F, address=27, data=BF C0 C1 C2 C3 C4 C5 C6 C7                    |
      | blocks | Topaz Write Multi-8 Data | Lc=16, block=04, data=B8 B9 BA BB BC BD BE BF C0 C1 C2 C3 C4 C5 C6 C7 |

  @acr122s:6.5 @id:memory/topaz-no-erase @covers:rule/topaz-no-erase-sets-bits @firmware:103+ @writes @irreversible
  Scenario: Write-no-erase adds its bits to those that are set
    Given a Topaz 512 in the field
    And the tag is listed
    And the host sends Topaz Write-with-erase 8 with block=05, data=0F*8
    When the host sends Topaz Write-no-erase 8 with block=05, data=31*8
    And the host sends Topaz Read 8 for block 5
    Then the reply is D5 09 05 3F*8 90 00
