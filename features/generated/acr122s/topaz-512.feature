# Generated from topaz-512.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122S: topaz 512

  @id:status/topaz-write-erase-8/success @acr122s:6.5 @covers:status/topaz-write-erase-8/success @writes @firmware:103+
  Scenario: Topaz Write-with-erase 8 reports: done
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Write-with-erase 8
    Then the status word is 90 00

  @id:status/topaz-write-erase-8/failed @acr122s:6.5 @covers:status/topaz-write-erase-8/failed @irreversible @firmware:103+
  Scenario: Topaz Write-with-erase 8 fails on the locked UID
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Write-with-erase 8 with block=00
    Then the status word is 63 00 (assumed)

  @id:bounds/topaz-write-erase-8/block-01 @acr122s:6.5 @covers:command/topaz-write-erase-8 @writes @firmware:103+
  Scenario: Topaz Write-with-erase 8 accepts block 01
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Write-with-erase 8 with block=01
    Then the status word is 90 00

  @id:bounds/topaz-write-erase-8/block-3F @acr122s:6.5 @covers:command/topaz-write-erase-8 @writes @firmware:103+
  Scenario: Topaz Write-with-erase 8 accepts block 3F
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Write-with-erase 8 with block=3F
    Then the status word is 90 00

  @id:status/topaz-write-no-erase-8/success @acr122s:6.5 @covers:status/topaz-write-no-erase-8/success @irreversible @firmware:103+
  Scenario: Topaz Write-no-erase 8 reports: done
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Write-no-erase 8
    Then the status word is 90 00

  @id:status/topaz-write-no-erase-8/failed @acr122s:6.5 @covers:status/topaz-write-no-erase-8/failed @irreversible @firmware:103+
  Scenario: Topaz Write-no-erase 8 fails on the locked UID
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Write-no-erase 8 with block=00
    Then the status word is 63 00 (assumed)

  @id:bounds/topaz-write-no-erase-8/block-01 @acr122s:6.5 @covers:command/topaz-write-no-erase-8 @irreversible @firmware:103+
  Scenario: Topaz Write-no-erase 8 accepts block 01
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Write-no-erase 8 with block=01
    Then the status word is 90 00

  @id:bounds/topaz-write-no-erase-8/block-3F @acr122s:6.5 @covers:command/topaz-write-no-erase-8 @irreversible @firmware:103+
  Scenario: Topaz Write-no-erase 8 accepts block 3F
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Write-no-erase 8 with block=3F
    Then the status word is 90 00

  @id:status/topaz-read-8/success @acr122s:6.5 @covers:status/topaz-read-8/success @firmware:103+
  Scenario: Topaz Read 8 reports: done
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Read 8
    Then the status word is 90 00

  @id:status/topaz-read-8/failed @acr122s:6.5 @covers:status/topaz-read-8/failed @firmware:103+
  Scenario: Topaz Read 8 fails for a block that the tag lacks
    Given a Topaz in the field
    And the tag is listed
    When the host sends Topaz Read 8 with block=3F
    Then the status word is 63 00 (assumed)

  @id:bounds/topaz-read-8/block-00 @acr122s:6.5 @covers:command/topaz-read-8 @firmware:103+
  Scenario: Topaz Read 8 accepts block 00
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Read 8 with block=00
    Then the status word is 90 00

  @id:bounds/topaz-read-8/block-3F @acr122s:6.5 @covers:command/topaz-read-8 @firmware:103+
  Scenario: Topaz Read 8 accepts block 3F
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Read 8 with block=3F
    Then the status word is 90 00

  @id:status/topaz-read-segment/success @acr122s:6.5 @covers:status/topaz-read-segment/success @firmware:103+
  Scenario: Topaz Read Segment reports: done
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Read Segment
    Then the reply is D5 41 00 <data:128> 90 00

  @id:status/topaz-read-segment/failed @acr122s:6.5 @covers:status/topaz-read-segment/failed @firmware:103+
  Scenario: Topaz Read Segment fails for a segment that the tag lacks
    Given a Topaz in the field
    And the tag is listed
    When the host sends Topaz Read Segment with segment=30
    Then the status word is 63 00 (assumed)

  @id:bounds/topaz-read-segment/segment-00 @acr122s:6.5 @covers:command/topaz-read-segment @firmware:103+
  Scenario: Topaz Read Segment accepts segment 00
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Read Segment with segment=00
    Then the reply is D5 41 00 <data:128> 90 00

  @id:bounds/topaz-read-segment/segment-10 @acr122s:6.5 @covers:command/topaz-read-segment @firmware:103+
  Scenario: Topaz Read Segment accepts segment 10
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Read Segment with segment=10
    Then the reply is D5 41 00 <data:128> 90 00

  @id:bounds/topaz-read-segment/segment-20 @acr122s:6.5 @covers:command/topaz-read-segment @firmware:103+
  Scenario: Topaz Read Segment accepts segment 20
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Read Segment with segment=20
    Then the reply is D5 41 00 <data:128> 90 00

  @id:bounds/topaz-read-segment/segment-30 @acr122s:6.5 @covers:command/topaz-read-segment @firmware:103+
  Scenario: Topaz Read Segment accepts segment 30
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Read Segment with segment=30
    Then the reply is D5 41 00 <data:128> 90 00

  @id:status/topaz-write-bytes/success @acr122s:6.5 @covers:status/topaz-write-bytes/success @writes @firmware:103+
  Scenario: Topaz Write Multi-Data reports: done
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Write Multi-Data
    Then the status word is 90 00

  @id:status/topaz-write-bytes/failed @acr122s:6.5 @covers:status/topaz-write-bytes/failed @irreversible @firmware:103+
  Scenario: Topaz Write Multi-Data is not completed on the locked UID
    Given a Type 1 tag in the field
    And the tag is listed
    When the host sends Topaz Write Multi-Data with address=00
    Then the status word is 63 00

  @id:bounds/topaz-write-bytes/address-08 @acr122s:6.5 @covers:command/topaz-write-bytes @writes @firmware:103+
  Scenario: Topaz Write Multi-Data accepts address 08
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Write Multi-Data with address=08
    Then the status word is 90 00

  @id:bounds/topaz-write-bytes/address-66 @acr122s:6.5 @covers:command/topaz-write-bytes @writes @firmware:103+
  Scenario: Topaz Write Multi-Data accepts address 66
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Write Multi-Data with address=66
    Then the status word is 90 00

  @id:status/topaz-write-blocks/success @acr122s:6.5 @covers:status/topaz-write-blocks/success @writes @firmware:103+
  Scenario: Topaz Write Multi-8 Data reports: done
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Write Multi-8 Data
    Then the status word is 90 00

  @id:status/topaz-write-blocks/failed @acr122s:6.5 @covers:status/topaz-write-blocks/failed @irreversible @firmware:103+
  Scenario: Topaz Write Multi-8 Data is not completed on the locked UID
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Write Multi-8 Data with block=00
    Then the status word is 63 00

  @id:bounds/topaz-write-blocks/block-01 @acr122s:6.5 @covers:command/topaz-write-blocks @writes @firmware:103+
  Scenario: Topaz Write Multi-8 Data accepts block 01
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Write Multi-8 Data with block=01
    Then the status word is 90 00

  @id:bounds/topaz-write-blocks/block-3F @acr122s:6.5 @covers:command/topaz-write-blocks @writes @firmware:103+
  Scenario: Topaz Write Multi-8 Data accepts block 3F
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends Topaz Write Multi-8 Data with block=3F
    Then the status word is 90 00
