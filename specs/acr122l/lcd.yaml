# The datasheet gives no cause for 63 00. Each cause here breaks a limit or a length that it states (L-23).
format: 1
commands:
  lcd-clear:
    name: Clear LCD
    source: "5.6"
    request: FF 00 60 00 00
    trial: {reply: 90 00}
    statuses:
      success: &done {word: 90 00, meaning: done}
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: Clear LCD fails with data, send: FF 00 60 00 01 00, basis: assumed}

  lcd-ascii:
    name: LCD Display ASCII
    about: Writes up to 16 characters on one line. INS is the option byte.
    source: "5.7"
    erratum: [L-21, L-22]
    request: FF <option in 00-01/10-11/20-21> 68 <position> <Lc> <message:Lc>
    fields:
      option:
        range: 00-01/10-11/20-21
        sample: 00
        names: {00-01: font set A, 10-11: font set B, 20-21: font set C}
        bits: {0: bold}
      position:
        about: font set C also has lines at 20 and 60
        range: 00-0F/20-2F/40-4F/60-6F
        sample: 00
        bounds: [00, 0F, 40, 4F]
      Lc: {range: 01-10, bounds: []}
      message: {sample: 41 43 52, text: true}
    trial: {reply: 90 00}
    statuses:
      success: *done
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: LCD Display ASCII fails with 17 characters, send: FF 00 68 00 11 41*17, erratum: L-23}

  lcd-gb:
    name: LCD Display GB
    about: Writes up to 8 Chinese characters of two bytes each on one line. INS is the option byte.
    source: "5.8"
    erratum: L-21
    request: FF <option in 00-01> 69 <position> <Lc> <message:Lc>
    fields:
      option: {range: 00-01, sample: 00, bits: {0: bold}}
      position: {range: 00-07/40-47, sample: 00, outside: 63 00}
      Lc: {about: an even number, range: 02-10, bounds: []}
      message: {sample: D6 D0 CE C4}
    trial: {reply: 90 00}
    statuses:
      success: *done
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: LCD Display GB fails with half a character, send: FF 00 69 00 03 D6 D0 CE, erratum: L-23}

  lcd-graphic:
    name: LCD Display Graphic
    about: Sets pixels from the start of a row on, 16 bytes for each row, highest bit leftmost.
    source: "5.9"
    request: FF 00 6A <line_index> <Lc> <pixels:Lc>
    fields:
      line_index: {range: 00-1F, sample: 00, outside: 63 00}
      Lc: {range: 01-80, bounds: []}
      pixels: {sample: FF}
    trial: {reply: 90 00}
    statuses:
      success: *done
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: LCD Display Graphic fails with 129 bytes, send: FF 00 6A 00 81 00*129, erratum: L-23}

  lcd-scroll:
    name: Scroll LCD
    about: Starts or resumes the scrolling of a window of what is on show.
    source: "5.10"
    erratum: [L-19, L-24]
    request: FF 00 6D 00 06 <x> <y> <width> <height> <speed> <direction>
    fields:
      x: {about: in units of 8 pixels, range: 00-0F, sample: 00, outside: 63 00}
      y: {range: 00-1F, sample: 00, outside: 63 00}
      width: {about: in units of 8 pixels, sample: 01}
      height: {sample: 01}
      speed: {about: bits 0 to 3 are the pixels of a step and bits 4 to 7 select its period, sample: 01}
      direction:
        range: 00-03
        sample: 00
        names: {00: left to right, 01: right to left, 02: top to bottom, 03: bottom to top}
    trial: {reply: 90 00}
    statuses:
      success: *done
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: Scroll LCD fails with five bytes of data, send: FF 00 6D 00 05 00 00 01 01 01, basis: assumed}

  lcd-pause:
    name: Pause LCD Scrolling
    source: "5.11"
    request: FF 00 6E 00 00
    trial: {given: the host sends Scroll LCD, reply: 90 00}
    statuses:
      success: *done
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: Pause LCD Scrolling fails with data, send: FF 00 6E 00 01 00, basis: assumed}

  lcd-stop:
    name: Stop LCD Scrolling
    source: "5.12"
    request: FF 00 6F 00 00
    trial: {given: the host sends Scroll LCD, reply: 90 00}
    statuses:
      success: *done
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: Stop LCD Scrolling fails with data, send: FF 00 6F 00 01 00, basis: assumed}

  lcd-contrast:
    name: LCD Contrast Control
    source: "5.13"
    request: FF 00 6C <contrast> 00
    fields:
      contrast: {about: a larger value is brighter, range: 00-0F, sample: 08}
    trial: {reply: 90 00}
    statuses:
      success: *done
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: LCD Contrast Control fails above 0F, send: FF 00 6C 10 00, erratum: L-23}

  lcd-backlight:
    name: LCD Backlight Control
    source: "5.14"
    request: FF 00 64 <backlight> 00
    fields:
      backlight: {range: 00/FF, sample: FF, names: {00: off, FF: on}}
    trial: {reply: 90 00}
    statuses:
      success: *done
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: LCD Backlight Control fails for a value that is not listed, send: FF 00 64 01 00, erratum: L-23}

rules:
  lcd-clears-all: {source: "5.6", text: Clear LCD removes all that is on show}
  lcd-text-positions: {source: "5.7", erratum: L-22, text: Font sets A and B have two lines of 16 and set C has four}
  lcd-text-cut: {source: "5.7", text: Characters that do not fit on the line are not shown}
  lcd-bold: {source: "5.7", text: Bit 0 of the option byte makes text bold}
  lcd-gb-positions: {source: "5.8", text: GB mode has two lines of 8 characters and cuts what does not fit}
  lcd-pixels: {source: "5.9", text: A row has 16 bytes and the highest bit of each is its leftmost pixel}
  lcd-scroll-window: {source: "5.10", text: The window that is named scrolls in the direction that is named}
  lcd-scroll-speed: {source: "5.10", erratum: L-24, text: The speed byte gives the step and one of 16 periods}
  lcd-pause-and-resume: {source: "5.11", text: Paused scrolling goes on when its command is sent again}
  lcd-stop-restores: {source: "5.12", text: When scrolling is stopped the picture is back in its place}
  lcd-contrast-is-set: {source: "5.13", text: The contrast follows P2}
  lcd-backlight-is-set: {source: "5.14", text: FF turns the backlight on and 00 off}
