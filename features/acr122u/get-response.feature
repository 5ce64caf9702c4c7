@acr122u:get-response
Feature: Direct Transmit announces an answer, and Get Response fetches it

  @acr122u:direct-transmit @id:responses/length @covers:rule/length-announced @covers:rule/two-steps @erratum:U-9
  Scenario Outline: An answer of <size> bytes is announced as 61 <announced>
    # The chip's line test echoes its data.
    When the host sends FF 00 00 00 <Lc> D4 00 00 <data>
    Then the reply is 61 <announced>
    When the host sends Get Response with Le=<announced>
    Then the reply is D5 01 00 <data> 90 00

    Examples:
      | id      | size | Lc | data         | announced |
      | short   | 4    | 04 | 5A           | 06        |
      | 128     | 126  | 7E | A5 5A 3C*121 | 80        |
      | longest | 253  | FD | A5 5A 3C*248 | FF        |

  @acr122u:direct-transmit @id:responses/longest-command @covers:rule/longest-command
  Scenario: A command of 255 bytes reaches the chip
    # Its echo is too long for LEN, and the datasheet does not say what LEN is then (U-9).
    When the host sends FF 00 00 00 FF D4 00 00 3C*252
    Then the reply is 61 ??
    When the host sends Get Response with Le=FF
    Then the reply is D5 01 00 3C*252 (assumed)
    When the host sends Get Response with Le=02
    Then the reply is 90 00 (assumed)

  @id:responses/last-command @covers:rule/response-of-last-command
  Scenario: An answer that was never fetched gives way to the next
    When the host sends FF 00 00 00 02 D4 02
    And the host sends FF 00 00 00 04 D4 00 00 5A
    Then the reply is 61 06
    When the host sends Get Response with Le=06
    Then the reply is D5 01 00 5A 90 00

  @id:responses/none-after-refusal @covers:rule/response-of-last-command @assumed
  Scenario: A command that the chip refuses leaves no earlier answer to fetch
    When the host sends FF 00 00 00 02 D4 02
    And the host sends FF 00 00 00 04 D4 4A 03 00
    Then the reply is 63 7F
    When the host sends Get Response
    Then the reply is 63 00

  @id:responses/only-once @covers:status/get-response/no-data @assumed
  Scenario: An answer is given only once
    When the host sends D4 02
    And the host sends Get Response
    Then the reply is 63 00

  @id:responses/none-at-first @covers:status/get-response/no-data
  Scenario: There is no answer to fetch before the first command
    Given the bench, because a host cannot power a reader up
    And the device has just been powered up
    When the host sends Get Response
    Then the reply is 63 00
