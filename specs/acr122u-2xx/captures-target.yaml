# Public reports of healthy units as a target, or with one. The bench's initiator plays the phone.
format: 1
examples:
  target-init-empty-2xx:
    name: With no initiator in range, TgInitAsTarget ends in a reply of no bytes
    source: target
    url: https://e-learn.cn/topic/1969295
    tag: none
    given: &chip-taken the reader's own polling is stopped
    risk: hardware
    exchanges:
      read-registers:
        send: FF 00 00 00 08 D4 06 63 05 63 0D 63 38
        reply: D5 07 <tx_auto> <manual_rcv> <status_2> 90 00
        basis: observed
        derived: The capture has 07 00 05, which depend on what the chip did before.
      write-registers:
        send: FF 00 00 00 11 D4 08 63 02 80 63 03 80 63 05 07 63 0D 00 63 38 05
        reply: D5 09 90 00
        basis: observed
      parameters: &parameters {send: FF 00 00 00 03 D4 12 30, reply: D5 13 90 00, basis: observed}
      init:
        send: &as-a-card FF 00 00 00 27 D4 8C 05 04 00 12 34 56 20 00*30
        reply: empty
        basis: observed
        then: the host sends D4 08 63 05 <tx_auto> 63 0D <manual_rcv> 63 38 <status_2>

  target-get-data-25:
    name: TgGetData after an activation that never happened gives status 25
    source: target
    url: https://mcmap.net/q/1483242/-how-to-solve-tginitastarget-response-problem-with-acr122u-a9
    tag: none
    given: *chip-taken
    risk: hardware
    exchanges:
      init: {send: *as-a-card, reply: empty, basis: observed}
      get-data: {send: FF 00 00 00 02 D4 86, reply: D5 87 25 90 00, basis: observed}

  target-released-29:
    name: A reader activates the card that is played and leaves, and TgGetData gives status 29
    source: target
    url:
      - https://stackguides.com/questions/24777810/the-pn532-configured-as-target-has-been-released-by-its-initiator
      - https://example-a.com/answer/26418051
      - https://github.com/Seeed-Studio/PN532/issues/30
    bench: &initiator it takes a second device to play the initiator
    given: *chip-taken
    risk: hardware
    exchanges:
      parameters: *parameters
      init:
        before: an initiator looks for a Type A card
        send: *as-a-card
        reply: D5 8D 08 E0 <rats_parameter> 90 00
        basis: observed
        derived: The capture has 80, which is the other reader's choice.
      get-data: &released
        before: the initiator releases the chip
        send: FF 00 00 00 02 D4 86
        reply: D5 87 29 90 00
        basis: observed

  target-dep-active-424:
    name: A phone's ATR_REQ in active mode is passed up with its length byte
    source: target
    url: https://manongdao.com/article-133037.html
    bench: *initiator
    given:
      - *chip-taken
      - an initiator looks for a DEP target with rate=424, mode=active, Gi=46 66 6D 01 01 11 03 02 00 13 04 01 96
    risk: hardware
    exchanges:
      init:
        send: >-
          FF 00 00 00 27 D4 8C 00 08 00 12 34 56 40 01 FE A2 A3 A4 A5 A6 A7 C0 C1 C2 C3 C4 C5 C6 C7 FF FF
          AA 99 88 77 66 55 44 33 22 11 00 00
        reply: >-
          D5 8D 25 1E D4 00 01 02 03 04 05 06 07 08 09 0A 00 00 00 <PPi in 02/32>
          46 66 6D 01 01 11 03 02 00 13 04 01 96 90 00
        basis: observed
        derived: PPi is 32 in the capture. The bench's initiator offers shorter frames than the phone.
      get-data: *released

  target-dep-passive-106:
    name: A phone starts a peer-to-peer link in passive mode
    source: target
    url: https://githubissues.com/baternest/ismb-npp-java/5
    bench: *initiator
    given: *chip-taken
    risk: hardware
    exchanges:
      antenna-on: {send: FF 00 00 00 04 D4 32 01 01, reply: D5 33 90 00, basis: observed}
      init:
        before: an initiator looks for a DEP target with Gi=46 66 6D 01 01 10 03 02 00 01 04 01 96
        send: >-
          FF 00 00 00 2D D4 8C 01 00 00 00 00 00 40 01 FE 11 22 33 44 55 66 00 00 00 00 00 00 00 00 FF FF
          01 FE 11 22 33 44 55 66 00 00 06 46 66 6D 01 01 10 00
        reply: >-
          D5 8D 04 1E D4 00 01 02 03 04 05 06 07 08 09 0A 00 00 00 <PPi in 02/32>
          46 66 6D 01 01 10 03 02 00 01 04 01 96 90 00
        basis: observed
        derived: PPi is 32 in the capture. The bench's initiator offers shorter frames than the phone.
      get-data:
        before: the initiator sends 00 00
        send: FF 00 00 00 02 D4 86
        reply: D5 87 00 00 00 90 00
        basis: observed

  jump-for-dep-success:
    name: A passive activation at 424 kbps finds a DEP target
    source: target
    url: https://github.com/fkooman/nfcip-java/blob/HEAD/nfcip-java/doc/ACR122_PN53x.txt
    tag: dep-peer
    exchanges:
      jump:
        send: D4 56 00 02 01 00 FF FF 00 00
        reply: D5 57 00 01 <nfcid3t:10> 00 <BSt> <BRt> <TO> <PPt> <Gt:0..47>
        basis: observed
        derived: The report gives the bytes up to the target's number. The rest is the peer's ATR_RES.
