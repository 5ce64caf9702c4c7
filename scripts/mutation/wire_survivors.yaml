# The mutants on the wire that survive, and why. A name may have the wildcards * ? and [].
# unseen: no host can see the change, or draw that reply, with one tag at a time and nobody watching.
# unspecified: no document says what the bytes must be.
format: 1
survivors:
  lights-and-sounds:
    kind: unseen
    why: The display, the buzzer and who drives the LEDs cannot be read back. With --operator a person checks them.
    models: acr122l
    mutants:
      - apdu/lcd-*/ok/not-done
      - apdu/buzzer/ok/not-done
      - apdu/leds-enable:bLEDCtrl=00/ok/not-done

  settings-of-2xx:
    kind: unseen
    why: Neither setting can be read back. One is heard by a person, and the other shows only if the chip hangs.
    models: acr122u-2xx
    mutants:
      - apdu/set-detection-beep:*/ok/not-done
      - apdu/set-time-out/ok/not-done

  parameter-of-2xx:
    kind: unseen
    why: This firmware gives the parameter as 90 xx, never as the one byte. That form has mutants of its own.
    models: acr122u-2xx
    mutants: apdu/?et-parameter/layout-1/parameter/never-sent

  tests-that-change-nothing:
    kind: unseen
    why: The line test and a presence test that succeeds leave no trace but their answer, which the mutant gives.
    mutants: chip/diagnose:NumTst=0[06]/ok/not-done

  times-inside-a-reader:
    kind: unseen
    why: >-
      These settings change only how long a mute tag is waited for. A bare chip is checked with an endless wait,
      from which no host can call a reader back.
    models: &readers [acr122u-1xx, acr122u-2xx, acr122t, acr122s, acr122l]
    mutants: chip/rf-configuration:CfgItem=0[24]/ok/not-done

  normal-mode-inside-a-reader:
    kind: unseen
    why: A reader's chip is in Normal mode already, and another mode could cut it off from the reader's controller.
    models: *readers
    mutants: chip/sam-configuration:Mode=01/ok/not-done

  dual-card-mode:
    kind: unseen
    why: It differs from Normal mode only to an outside reader, and with a contactless SAM fitted.
    models: pn532
    mutants: chip/sam-configuration:Mode=04/ok/not-done

  faults-of-the-hardware:
    kind: unseen
    why: It takes a damaged frame on the air, heat, a short circuit or a second device to cause these errors.
    mutants:
      - chip/any/error-0[345679BDE]/never-sent
      - chip/any/error-12/never-sent
      - chip/any/error-2[39ACDE]/never-sent
      - chip/in-auto-poll/layout-4/Status/never-sent
      - chip/in-list-passive-target/layout-9/Status/never-sent
      - chip/tg-init-as-target/layout-1/Status/never-sent

  line-to-the-chip:
    kind: unseen
    why: No host can silence or disturb the line between a reader's controller and its chip.
    mutants:
      - apdu/direct-transmit/checksum-error/never-sent
      - apdu/direct-transmit/time-out/never-sent
      - apdu/direct-transmit/failed/never-sent

  two-tags:
    kind: unseen
    why: These replies list two targets, and a changer places one tag at a time.
    models: pn532
    mutants:
      - chip/get-general-status/layout-3/*/never-sent
      - chip/in-auto-poll/layout-3/*/never-sent
      - chip/in-list-passive-target/layout-[678]/*/never-sent

  target-role:
    kind: unseen
    why: These replies come only once a second device has activated the chip as a target.
    models: pn532
    mutants:
      - chip/tg-init-as-target/layout-2/*/never-sent
      - chip/tg-get-data/layout-1/*/never-sent
      - chip/tg-get-initiator-command/layout-1/*/never-sent

  version-digits:
    kind: unspecified
    why: Another version is no fault (U-8, P-31).
    mutants:
      - apdu/get-firmware-version/ok/version/last-byte
      - chip/firmware-version/ok/Ver/*
      - chip/firmware-version/ok/Rev/*

  b-status:
    kind: unspecified
    why: The examples print both 00 and 01 as bStatus (S-4, L-15).
    mutants: frame/*:stx-?2*/ok/byte-8/bit-0

  clad-line:
    kind: unspecified
    why: Bit 7 of the SAM status is the level of a pin, and means nothing while no SAM has power (PN532 7.2.3).
    mutants: chip/get-general-status/NbTg=0?/SAM_status/bit-7

  pins-inside-a-reader:
    kind: unspecified
    why: No datasheet says how a reader's board wires the chip's pins, and the suite does not drive them there.
    models: *readers
    mutants:
      - chip/read-gpio/ok/P[37]/*
      - chip/read-gpio/ok/I0I1/*

  rates-of-an-idle-target:
    kind: unspecified
    why: BRit has a meaning only while the chip is activated (PN532 7.3.21).
    mutants: chip/tg-get-target-status/ok/BRit/*

  which-error:
    kind: unspecified
    why: The manual demands an error here and does not say which, and the mutant gives another of its list.
    mutants:
      - chip/in-data-exchange:*/error-13/Status/bit-0
      - chip/tg-*/error-25/Status/bit-0
      - chip/power-down/error-26/Status/bit-0

  echo-of-a-jewel-write:
    kind: unspecified
    why: The manual prints no byte after a Jewel write, and the readers' datasheets print one (P-52).
    mutants:
      - chip/in-data-exchange:type-1,1A/ok/byte-missing
      - chip/in-data-exchange:type-1,53/ok/byte-missing

  what-a-card-says:
    kind: unspecified
    why: A SAM's challenge is random, and its ATR and a card's status words are their own affair.
    mutants:
      - apdu/sam-apdu/ok/data/*
      - apdu/sam-apdu/ok/response/*
      - apdu/sam-apdu/ok/failure
      - apdu/tag-apdu:iso14443-4/error-6700/SW[12]/*
      - atr/sam/ok/whole/last-byte

  sam-interface-off:
    kind: unspecified
    why: No datasheet says whether an APDU is answered while the SAM interface is off, or with what.
    models: [acr122s, acr122l]
    mutants:
      - apdu/*/refused/*
      - frame/response:stx-02/ok/missing
      - frame/response:stx-02/ok/byte-1/bit-0
      - frame/response:stx-02/ok/header/last-byte

  padded-command:
    kind: unspecified
    why: The longest frame is tried with a padded command, and no datasheet says how that command is answered.
    models: [acr122s, acr122l]
    mutants: apdu/get-firmware-version:malformed/error-6300/*
