# The one public trace of an ACR122S. It was not measured by this project.
format: 1
examples:
  acr122s-target-status:
    name: With the automatic ATR_RES off, TgGetData gives status 25 and the target is still idle
    source: captures
    url: http://www.libnfc.org/community/post/3412/
    bench: it takes a second device to play the initiator
    reference: {firmware: ACR122S105}
    risk: hardware
    exchanges:
      antenna-on: {send: D4 32 01 01, reply: D5 33, basis: observed}
      parameters: {send: D4 12 30, reply: D5 13, basis: observed}
      init:
        before:
          - an initiator looks for a DEP target with rate=424, mode=active, Gi=46 66 6D 01 01 10 03 02 00 01 04 01 96
          - the host listens for 3000 ms # The initiator's first ATR_REQ goes unheard. Its second is about due.
        send: >-
          D4 8C 00 00 00 00 00 00 00 01 FE 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
          01 FE 00 00 00 00 00 00 00 00 06 46 66 6D 01 01 10 00
        reply: >-
          D5 8D 25 1E D4 00 01 02 03 04 05 06 07 08 09 0A 00 00 00 <PPi in 02/32>
          46 66 6D 01 01 10 03 02 00 01 04 01 96
        basis: observed
        derived: PPi is 32 in the capture. The bench's initiator offers shorter frames than the phone.
      get-data: {send: D4 86, reply: D5 87 25, basis: observed}
      status: {send: D4 8A, reply: D5 8B 00 22, basis: observed}
