@acr122t:4.1
Feature: Get Data

  @id:get-data/uid @covers:rule/uid-of-each-tag @erratum:T-12
  Scenario Outline: Get Data returns the serial number of a <tag>, as the chip reports it
    Given a <tag> in the field
    And the tag's identity is known
    When the host sends Get Data
    Then the reply is <uid:*> 90 00

    Examples:
      | id      | tag                    |
      | classic | MIFARE Classic         |
      | type-2  | Type 2 tag             |
      | desfire | MIFARE DESFire         |
      | type-b  | ISO 14443-4 Type B tag |
      | type-1  | Type 1 tag             |

  @id:get-data/no-ats-of-type-b @covers:status/get-data/not-supported @erratum:T-10
  Scenario: A Type B card has no ATS
    Given an ISO 14443-4 Type B tag in the field
    When the host sends Get Data with item=01
    Then the status word is 6A 81
