# The first SAM socket. $flow, $power_on, $power_off and $transfer are sections; $atr is an erratum.
# `HEADER | DATA` stands for a frame: its checksum and ETX, and the positive status frame, are implied.
format: 1
examples:
  flow-a:
    name: "Flow A: activate a SAM"
    source: $flow
    risk: hardware # 5 V
    exchanges:
      power-on: &power-on
        send: 02 62 00 00 00 00 00 01 01 00 00 |
        reply: 02 80 0D 00 00 00 00 01 00 00 00 | <atr:2..33=3B 2A 00 80 65 24 B0 00 02 00 82 90 00>
        erratum: $atr

  flow-b:
    name: "Flow B: the host's checksum is wrong"
    source: $flow
    risk: hardware
    exchanges:
      corrupted:
        frame: 02 62 00 00 00 00 00 01 01 00 00 9D 03
        reply: 02 FF FF 03
        derived: The wrong checksum is not printed. This is the right one, inverted.
      again: *power-on

  flow-c:
    name: "Flow C: the host asks for the response again"
    source: $flow
    risk: hardware
    exchanges:
      power-on:
        frame: 02 62 00 00 00 00 00 01 01 00 00 62 03
        reply: >-
          02 00 00 03
          02 80 <length=0D> 00 00 00 00 01 <status in 00/01 = 00> 00 00
          <atr:length=3B 2A 00 80 65 24 B0 00 02 00 82 90 00> <checksum=FC> 03
        derived: The datasheet has this response corrupted on its way. The reader cannot know, so it is left sound.
      nak:
        frame: 02 00 00 00 00 00 00 00 00 00 00 00 03
        reply: 02 80 <length> 00 00 00 00 01 <status> 00 00 <atr> <checksum> 03

  activate-sam:
    name: Activate slot 0 with a 5 V card
    source: $power_on
    risk: hardware
    exchanges:
      power-on: *power-on

  deactivate-sam:
    name: Deactivate slot 0
    source: $power_off
    exchanges:
      power-off:
        send: 02 63 00 00 00 00 00 02 00 00 00 |
        reply: 02 81 00 00 00 00 00 02 00 00 00 |

  sam-challenge:
    name: Send an APDU to the SAM
    source: $transfer
    reference: {sam_random: E3 51 B0 FC 88 AA 2D 18}
    given: a SAM in the socket
    exchanges:
      get-challenge:
        send: 02 6F 05 00 00 00 00 03 00 00 00 | 80 84 00 00 08
        # A SAM that lacks this command answers with a status word of its own.
        reply: 02 80 0A 00 00 00 00 03 00 00 00 | <response:2..10=E3 51 B0 FC 88 AA 2D 18 90 00>
