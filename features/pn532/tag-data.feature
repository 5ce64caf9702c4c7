@pn532:7.3.8 @in-reader
Feature: A tag's data pass through the chip unchanged
  Where no document says what a tag holds, it is asked in two ways, and the answers must agree.

  @id:tag-data/page @covers:rule/mifare-commands @writes
  Scenario: Each write to a page replaces the one before it
    Given a Type 2 tag in the field
    And the tag is listed
    When the host sends D4 40 01 A2 07 01 23 45 67
    Then the reply is D5 41 00
    And page 4 reads <before:12> 01 23 45 67
    When the host sends D4 40 01 A2 07 FE DC BA 98
    Then the reply is D5 41 00
    And page 4 reads <before> FE DC BA 98

  @id:tag-data/no-such-page @covers:rule/mifare-commands @covers:rule/error-has-no-data
  Scenario: A read that the tag refuses is reported as an error
    Given a MIFARE Ultralight in the field
    And the tag is listed
    When the host sends D4 40 01 30 10
    Then the reply is D5 41 01-3F

  @id:tag-data/jewel-ends @covers:rule/jewel-commands
  Scenario: A Jewel's whole memory starts and ends with the bytes that are read singly
    Given a Type 1 tag in the field
    And the tag is listed
    When the host sends D4 40 01 01 00
    Then the reply is D5 41 00 <first>
    When the host sends D4 40 01 01 77
    Then the reply is D5 41 00 <last>
    When the host sends D4 40 01 00
    Then the reply is D5 41 00 <header:2> <first> <between:118> <last>

  @id:tag-data/jewel-segment @covers:rule/jewel-commands @erratum:P-51 @assumed @not:acr122s
  Scenario: A segment ends with the byte that is read singly
    Given a Topaz 512 in the field
    And the tag is listed
    When the host sends D4 40 01 01 7F
    Then the reply is D5 41 00 <last>
    When the host sends D4 40 01 10 00
    Then the reply is D5 41 00 <before:127> <last>

  @id:tag-data/raw-atr @pn532:7.3.9 @covers:rule/thru-has-no-protocol
  Scenario: A DEP target's answer to a raw ATR_REQ comes whole, with its length byte
    Given a DEP peer in the field
    And the host sends D4 4A 01 01 00 FF FF 00 00
    And the reply is D5 4B 01 01 12 01 <nfcid2:8> <pad:8>
    When the host sends D4 42 11 D4 00 <nfcid2> 00 00 00 00 00 00
    Then the reply is D5 43 00 <length> D5 01 <attributes:length-3>

  @id:tag-data/dep-message @covers:rule/dep-exchange @irreversible
  Scenario: A DEP target that echoes a raw DEP_REQ is heard to echo through InDataExchange
    Given a DEP peer in the field
    And the host sends D4 56 00 01 01 00 FF FF 00 00
    And the host sends D4 42 08 D4 06 00 00 B0 12 34
    And the reply is D5 43 00 08 D5 07 00 00 B0 12 34
    And the host sends D4 32 01 00
    When the host sends D4 56 00 01 01 00 FF FF 00 00
    And the host sends D4 40 01 00 B0 12 34
    Then the reply is D5 41 00 00 B0 12 34
