# The second and the third socket. The examples for the first are those of the ACR122S, and are shared.
format: 1
examples:
  activate-sam-2:
    name: Activate the second SAM, a 5 V card
    source: power-on
    risk: hardware
    exchanges:
      power-on:
        send: 12 62 00 00 00 00 00 01 01 00 00 |
        reply: 12 80 0D 00 00 00 00 01 00 00 00 | <atr:2..33=3B 2A 00 80 65 24 B0 00 02 00 82 90 00>
        erratum: L-14

  deactivate-sam-2:
    name: Deactivate the second SAM
    source: power-off
    exchanges:
      power-off:
        send: 12 63 00 00 00 00 00 02 00 00 00 |
        reply: 12 81 00 00 00 00 00 02 00 00 00 |

  sam-2-challenge:
    name: Send an APDU to the second SAM
    source: transfer
    reference: {sam_random: E3 51 B0 FC 88 AA 2D 18}
    given: a SAM in socket 2
    exchanges:
      get-challenge:
        send: 12 6F 05 00 00 00 00 03 00 00 00 | 80 84 00 00 08
        reply: 12 80 0A 00 00 00 00 03 00 00 00 | <response:2..10=E3 51 B0 FC 88 AA 2D 18 90 00>

  activate-sam-3:
    name: Activate the third SAM, a 5 V card
    source: power-on
    risk: hardware
    exchanges:
      power-on:
        send: 22 62 00 00 00 00 00 01 01 00 00 |
        reply: 22 80 0D 00 00 00 00 01 00 00 00 | <atr:2..33=3B 2A 00 80 65 24 B0 00 02 00 82 90 00>
        erratum: L-14

  deactivate-sam-3:
    name: Deactivate the third SAM
    source: power-off
    exchanges:
      power-off:
        send: 22 63 00 00 00 00 00 02 00 00 00 |
        reply: 22 81 00 00 00 00 00 02 00 00 00 |

  sam-3-challenge:
    name: Send an APDU to the third SAM
    source: transfer
    reference: {sam_random: E3 51 B0 FC 88 AA 2D 18}
    given: a SAM in socket 3
    exchanges:
      get-challenge:
        send: 22 6F 05 00 00 00 00 03 00 00 00 | 80 84 00 00 08
        reply: 22 80 0A 00 00 00 00 03 00 00 00 | <response:2..10=E3 51 B0 FC 88 AA 2D 18 90 00>

  firmware-versions:
    name: The firmware version of each controller
    source: "5.16"
    given:
      - the host sends 12 62 00 00 00 00 00 01 00 00 00 |
      - the host sends 22 62 00 00 00 00 00 02 00 00 00 |
    exchanges:
      sam-1:
        send: 02 6F 05 00 00 00 00 03 00 00 00 | FF 00 48 00 00
        reply: 41 43 52 31 32 32 4C <first=31 30 31> 53 41 4D 31
        derived: &unframed The version is printed without its frame.
        erratum: L-20
      sam-2:
        send: 12 6F 05 00 00 00 00 04 00 00 00 | FF 00 48 00 00
        reply: 41 43 52 31 32 32 4C <second=31 30 31> 53 41 4D 32
        derived: *unframed
      sam-3:
        send: 22 6F 05 00 00 00 00 05 00 00 00 | FF 00 48 00 00
        reply: 41 43 52 31 32 32 4C <third=31 30 31> 53 41 4D 33
        derived: *unframed
