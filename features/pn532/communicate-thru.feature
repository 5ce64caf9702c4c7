@pn532:7.3.9 @in-reader
Feature: InCommunicateThru

  @id:thru/same-data @covers:rule/thru-adds-crc
  Scenario: A raw read gives what InDataExchange gives, without a CRC
    Given a Type 2 tag in the field
    And the tag is listed
    And page 0 reads <pages:16>
    When the host sends D4 42 30 00
    Then the reply is D5 43 00 <pages>

  @id:thru/no-protocol @covers:rule/thru-has-no-protocol
  Scenario: The host builds an ISO/IEC 14443-4 card's blocks itself
    Given a MIFARE DESFire in the field
    And the tag is listed
    When the host sends D4 42 02 60
    Then the reply is D5 43 00 02 AF 04 <version:6>
    When the host sends D4 42 B2
    Then the reply is D5 43 00 02 AF 04 <version>
    When the host sends D4 42 C2
    Then the reply is D5 43 00 C2
    When the host sends D4 42 02 60
    Then the reply is D5 43 01

  @id:thru/no-target @covers:rule/thru-has-no-protocol @erratum:P-54
  Scenario: With no target a frame times out
    Given an empty field
    When the host sends D4 42 30 00
    Then the reply is D5 43 01

  Rule: The registers decide the framing

    Background:
      Given a Type 2 tag in the field
      And the tag is listed

    @id:thru/own-crc @covers:rule/thru-follows-registers @erratum:P-54
    Scenario: With the CRC bits clear, the host adds the CRC and sees the tag's
      Given page 0 reads <pages:16>
      When the host sends D4 08 63 02 00
      And the host sends D4 42 30 00 02 A8
      Then the reply is D5 43 00 <pages>
      When the host sends D4 08 63 03 00
      And the host sends D4 42 30 00 02 A8
      Then the reply is D5 43 00 <pages> <crc:2>
      When the host sends D4 42 30 00
      Then the reply is D5 43 01 or D5 43 00 01/05

    @id:thru/anticollision @covers:rule/thru-follows-registers @erratum:P-54
    Scenario: A short frame wakes the tag, and anticollision gives its UID
      Given the host sends InDeselect
      When the host sends D4 08 63 02 00 63 03 00 63 3D 07
      And the host sends D4 42 52
      Then the reply is D5 43 00 <sens_res[1:]> <sens_res[:1]>
      When the host sends D4 08 63 3D 00
      And the host sends D4 42 93 20
      Then the reply is D5 43 00 88 <uid[:3]> <bcc>

    @id:thru/short-answer @covers:rule/thru-follows-registers @erratum:P-54
    Scenario: CIU_Control tells how many bits the last byte has
      When the host sends D4 08 63 03 00
      And the host sends D4 42 30 FF
      Then the reply is D5 43 00 00/01/04/05
      When the host sends D4 06 63 3C
      Then bits 07 of VAL1 are 04

    @id:thru/own-parity @covers:rule/thru-follows-registers @erratum:P-54
    Scenario: With ParityDisable the host packs the parity bits itself
      Given the host sends InDeselect
      And the host sends D4 08 63 02 00 63 03 00 63 3D 07 63 0D 10
      When the host sends D4 42 52
      # 44 with parity 1, and 00 with parity 1, lowest bit first.
      Then the reply is D5 43 00 44 01 02
      When the host sends D4 08 63 3D 02
      # 93 with parity 1, and 20 with parity 0. The answer is five bytes, and so 45 bits.
      And the host sends D4 42 93 41 00
      Then the reply is D5 43 00 88 <packed:5>
      When the host sends D4 06 63 3C
      Then bits 07 of VAL1 are 05
