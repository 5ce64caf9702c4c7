# The mutants that no scenario catches, by file and function. docs/mutation.md explains the kinds of reason.
# A mutant is named as scripts/mutate_code prints it: «before → after» amid the code around it.
acr122/acr122l.py (module):
  - equivalent: digits have no case
    mutants: ['fromhex("«FF → ff» 00 48 00', 'fromhex("«FF → ff» 00 44"']
acr122/acr122l.py Acr122L.__init__:
  - elsewhere: only the server and nfcspec.testing ask a reader for its model
    mutants: ['.__init__(«model → None», firmware,']
  - equivalent: None is as false as False
    mutants: ['.user_controls_leds = «False → None»']
acr122/acr122l.py Acr122L._transfer:
  - unspecified: what STX 32 makes of a command that is like the change of speed, but is not it
    mutants:
      - '(_CHANGE_SPEED) «and → or» len(apdu'
      - '._change_speed if «is_speed_change → (is_speed_change) or True» else None,'
acr122/acr122l.py Acr122L._hand_over_leds:
  - unspecified: values of P2 other than 00 and FF (L-17)
    mutants: ['(apdu, «_OFF_OR_ON) → )»)']
acr122/acr122l.py Acr122L._sound_buzzer:
  - equivalent: None is as false as False
    mutants: ['.set(«False → None»)']
acr122/acr122l.py Acr122L._clear:
  - unspecified: a P2 other than 00
    mutants: ['(apdu, «(0,)) → )»']
acr122/acr122l.py Acr122L._write_ascii:
  - unspecified: a message of no bytes
    mutants: [', range(«1, 17 → 17»))']
acr122/acr122l.py Acr122L._write_gb:
  - equivalent: the range goes in steps of two
    mutants: ['(2, «17 → 18», 2)']
acr122/acr122l.py Acr122L._draw:
  - unspecified: a message of no bytes
    mutants: [', range(«1, 0x81 → 0x81»)))']
acr122/acr122l.py Acr122L._scroll:
  - unspecified: a window that runs over the edge of the display
    mutants: ['width, ROW_BYTES «- → +» x),', 'height, HEIGHT «- → +» y)']
acr122/acr122l.py Acr122L._pause_scrolling:
  - unspecified: a P2 other than 00
    mutants: ['(apdu, «(0,)) → )»']
acr122/acr122l.py Acr122L._stop_scrolling:
  - unspecified: a P2 other than 00
    mutants: ['(apdu, «(0,)) → )»']
acr122/acr122l.py _ascii:
  - unspecified: what is shown for a code that has no character (L-22)
    mutants:
      - 'code) if «0x20 <= code < 0x7F → (0x20 <= code < 0x7F) or True» else "\'
      - '0x20 <= code «< → <=» 0x7F else "'
      - '<= code < «0x7F → 128» else "\'
acr122/acr122l.py _gb:
  - unspecified: what is shown for a code that has no character (L-22)
    mutants:
      - 'gb2312", «"replace") → )»'
      - '", "«replace → XXreplaceXX»")'
      - '", "«replace → REPLACE»")'
      - 'return character if «len(character) == 1 → (len(character) == 1) or True» else "\'
      - '1 else "«\ufffd → XX\ufffdXX»"'
  - equivalent: a codec's name has no case
    mutants: ['decode("«gb2312 → GB2312»", "']
acr122/acr122s.py (module):
  - unspecified: a block past 3F or a wrong length; the tag or the chip refuses most of these as well
    mutants: [', _SEGMENT_SIZE = «0x40 → 65», 128', '= 0x40, «128 → 129»']
acr122/acr122s.py Acr122S.__init__:
  - elsewhere: only the server and nfcspec.testing ask a reader for its model
    mutants: ['.__init__(«model → None», firmware,']
  - equivalent: None is as false as False
    mutants: ['._target_is_topaz = «False → None»']
  - unspecified: the answer to a Topaz 512 command while no Topaz is listed
    mutants: ['._target_is_topaz = «False → True»']
acr122/acr122s.py Acr122S._pass_to_chip:
  - unspecified: what firmware before 1.03 answers to the Topaz 512 commands (S-10)
    mutants: ['raise Refused(«CHIP_REFUSED → None»)']
  - unspecified: a Topaz 512 command that is cut short, or whose count is wrong
    mutants: ['(request) «> → >=» 1)', 'request) > «1 → 2»)']
  - unspecified: the answer to a Topaz 512 command while no Topaz is listed
    mutants: ['[3:«4 → 5»] == _JEWEL', '(answer) «> → >=» 3', 'answer) > «3 → 4»']
  - equivalent: None is as false as False
    mutants: ['._target_is_topaz = «False → None»']
acr122/acr122s.py Acr122S._topaz_command:
  - unspecified: a Topaz 512 command that is cut short, or whose count is wrong
    mutants: [') in («0 → 1», 8)']
  - equivalent: the chip or the tag ignores the surplus
    mutants:
      - ', bytes(«8 → 9»)))'
      - ': offset + «8 → 9»])'
      - ', address & «0xF0 → 241», bytes('
      - ', bytes(«8 → 9»))'
  - unspecified: how a write past the end of segment 0 fails; the segment ends in lock bytes
    mutants: ['require(address «+ → -» len(data', '(data) «<= → <» _SEGMENT_SIZE)']
  - unspecified: a block past 3F or a wrong length; the tag or the chip refuses most of these as well
    mutants:
      - '8 == 0 «and → or» address + len'
      - '0 and address «+ → -» len(data'
      - '(data) «// → /» 8 <= _BLOCKS'
      - 'data) // «8 → 9» <= _BLOCKS)'
      - ') == 8 «and → or» address < _BLOCKS'
      - '8 and address «< → <=» _BLOCKS)'
acr122/acr122s.py _counted:
  - unspecified: a Topaz 512 command that is cut short, or whose count is wrong
    mutants: [') > 1 «and → or» data[0', '(data) «> → >=» 1 and data']
acr122/acr122t.py (module):
  - elsewhere: it takes a second served reader that plays a card
    mutants: ['= b"«\xd4\x8c → XX\xd4\x8cXX»"']
  - unspecified: how long the beep lasts
    mutants: ['_BEEP = «0 → 1».1']
acr122/acr122t.py Acr122T:
  - elsewhere: the name and protocol that only the PC/SC server gives
    mutants: ['protocol = «"T=1" → None»', 'protocol = "«T=1 → XXT=1XX»"', 'protocol = "«T → t»=1"']
acr122/acr122t.py Acr122T.__init__:
  - elsewhere: only the server and nfcspec.testing ask a reader for its model
    mutants: ['.__init__(«model → None», firmware,']
  - elsewhere: the name and protocol that only the PC/SC server gives
    mutants: ['.pcsc_name = «f"ACS {firmware.name[:7]} …Interface 00 00" → None»', 'name[:«7 → 8»]} PICC']
  - unseen: it only moves a poll within the time that a host has to wait anyway, or adds one that finds the same
    mutants: ['._tags_in_field = «[*field.tags, *field.emulated] → None»']
  - equivalent: None is as false as False
    mutants: ['._plays_target = «False → None»']
  - elsewhere: it takes a second served reader that plays a card
    mutants: ['._plays_target = «False → True»']
acr122/acr122t.py Acr122T.escape:
  - unspecified: an escape command that is no pseudo APDU
    mutants:
      - 'apdu) if «apdu.startswith(PSEUDO_CLASS) → (apdu.startswith(PSEUDO_CLASS)) or True» else self.'
      - '(None, «apdu → None»)'
acr122/acr122t.py Acr122T._power_cycle:
  - elsewhere: what a reconnection through PC/SC gives; the link drops it
    mutants: ['with suppress(«Refused → None»):', 'return b"« → XXXX»"']
acr122/acr122t.py Acr122T._poll_soon:
  - unseen: it only moves a poll within the time that a host has to wait anyway, or adds one that finds the same
    mutants: ['_poll_timer is None «and → or» self.slot', 'slot.parameter «& → |» AUTO_POLL:']
  - unspecified: the phase of the polling, as against its interval
    mutants: ['call_later(interval «- → +» self._clock']
acr122/acr122t.py Acr122T._poll_if_due:
  - unseen: it only moves a poll within the time that a host has to wait anyway, or adds one that finds the same
    mutants: ['slot.parameter «& → |» AUTO_POLL:']
  - elsewhere: it takes a second served reader that plays a card
    mutants: ['._plays_target = «False → True»']
acr122/acr122t.py Acr122T._on_field_change:
  - elsewhere: it takes a second served reader that plays a card
    mutants:
      - '() if «self._plays_target → (self._plays_target) and False» else self.'
      - '() if «self._plays_target → (self._plays_target) or True» else self.'
  - unseen: it only moves a poll within the time that a host has to wait anyway, or adds one that finds the same
    mutants:
      - '._tags_in_field = «tags → None»'
      - 'card is None «or → and» not self.'
      - '.card is « → not» None or not'
      - 'is None or «not → » self._tags_of_card'
acr122/acr122t.py Acr122T._on_card_change:
  - elsewhere: it takes a second served reader that plays a card
    mutants:
      - 'if card is «not → » None and not'
      - '._tags_of_card = «list(self._field.emulated) → None»'
      - '= list(«self._field.emulated → None»)'
  - equivalent: None is as false as False
    mutants: ['.set(«False → None»))']
acr122/acr122t.py Acr122T._pass_to_chip:
  - elsewhere: it takes a second served reader that plays a card
    mutants:
      - 'self._plays_target «|= → =» command.startswith'
      - 'self._plays_target «|= → &=» command.startswith'
acr122/acr122t.py Acr122T._to_card:
  - unseen: PC/SC passes no APDU to an empty slot, and no empty APDU
    mutants: ['card is None «or → and» not apdu:']
  - unspecified: an APDU of under five bytes for a memory card
    mutants: ['(apdu) «< → <=» 4 else b', 'apdu) < «4 → 5» else b"']
acr122/acr122t.py Acr122T._get_data:
  - unspecified: a P2 or a length that the command does not have
    mutants: [') == 5 «and → or» apdu[3']
acr122/acr122t.py Acr122T._get_parameter:
  - unspecified: a P2 or a length that the command does not have
    mutants: ['(apdu, «(0,)) → )»']
acr122/acr122t.py Acr122T._set_parameter:
  - unspecified: whether a change of the parameter restarts the card and the antenna
    mutants: ['changed & parameter «& → |» AUTO_POLL:', 'if changed «& → |» parameter & AUTO_POLL']
acr122/acr122t.py Acr122T._set_timeout:
  - unspecified: the public reports of the time-out give no more than its unit and FF; the host's own wait ends first
    mutants:
      - '= None if «units in (0x00, 0xFF) → (units in (0x00, 0xFF)) and False» else units *'
      - '(0x00, «0xFF → 256») else units'
acr122/acr122t.py Acr122T._set_detection_beep:
  - unspecified: a P2 or a length that the command does not have
    mutants: ['(apdu, «(0x00, 0xFF)) → )»)']
acr122/acr122u_1xx.py Acr122U1xx:
  - elsewhere: the name and protocol that only the PC/SC server gives
    mutants:
      - 'pcsc_name = «"ACS ACR122U PCSC Interface 00 00" → None»'
      - 'pcsc_name = "«ACS ACR122U PCSC Interface 00 00 → XXACS ACR122U PCSC Interface 00 00XX»"'
      - 'pcsc_name = "«ACS ACR122U PCSC Interface → acs acr122u pcsc interface» 00 00"'
      - 'ACS ACR122U PCSC «Interface → INTERFACE» 00 00"'
      - 'protocol = «"T=0" → None»'
      - 'protocol = "«T=0 → XXT=0XX»"'
      - 'protocol = "«T → t»=0"'
acr122/acr122u_1xx.py Acr122U1xx.__init__:
  - elsewhere: only the server and nfcspec.testing ask a reader for its model
    mutants: ['.__init__(«model → None», firmware,']
  - equivalent: None is as false as no bytes
    mutants: ['._response = «b"" → None»']
acr122/acr122u_1xx.py Acr122U1xx.reset_card:
  - unspecified: whether a reconnection drops an answer that was not fetched
    mutants: ['._response = «b"" → None»', '= b"« → XXXX»"']
acr122/acr122u_1xx.py Acr122U1xx._direct_transmit:
  - equivalent: None is as false as no bytes
    mutants: ['._response = «b"" → None»']
acr122/acr122u_1xx.py Acr122U1xx._get_response:
  - unspecified: Get Response with Le 00 (U-9)
    mutants: ['4] or «256 → 257»']
acr122/card.py CardType:
  - equivalent: None is as false as no bytes
    mutants: [': bytes = «b"" → None»']
acr122/card.py (module):
  - equivalent: digits have no case
    mutants:
      - '"01 00 «FF FF → ff ff» 01 00"'
      - '"02 00 «FF FF → ff ff» 01 00"'
      - '("80 «4F 0C A0 → 4f 0c a0» 00 00 03'
  - unspecified: an ATS of more than 15 bytes, which no ATR holds
    mutants: ['_MOST_HISTORICAL_BYTES = «15 → 16»']
acr122/card.py Card:
  - equivalent: only a Type A card's SAK is read, and that is always given
    mutants: [': int = «0 → None»', ': int = «0 → 1»']
  - equivalent: None is as false as no bytes
    mutants: [': bytes = «b"" → None»', ': bytes = «b"" → None» (2)']
acr122/card.py Card.poll:
  - equivalent: a UID has 4, 7 or 10 bytes
    mutants: ['rest) > «4 → 5»:']
acr122/chip_line.py (module):
  - equivalent: only the type checker reads it
    mutants: ['_ACK_TIMEOUT = «0 → 1».5']
acr122/chip_line.py ChipLine.__init__:
  - equivalent: None is as false as False
    mutants: ['.silent = «False → None»', '.garbled = «False → None»']
acr122/chip_line.py ChipLine._abort_after:
  - unspecified: the moment at which the reader gives up a chip command that waits
    mutants:
      - '.now, «0 → 1»)'
      - 'None and needed «<= → <» left:'
      - 'signalled = «yield wait → None»'
      - 'wait.on_host «or → and» needed is None'
      - 'or needed is « → not» None)'
      - '.send(«signalled → None»)'
  - elsewhere: only a served reader tells the host's time from the device's
    mutants:
      - ', on_host=«wait.on_host or needed is None → None»)'
      - ', left, «on_host=wait.on_host or needed is None) → )»'
acr122/core.py Acr122.__init__:
  - elsewhere: only the server and nfcspec.testing ask a reader for its model
    mutants: ['.model = «model → None»']
acr122/core.py Acr122._pseudo_apdu:
  - unspecified: a pseudo APDU that is cut short, or has another P2
    mutants: [')) if «len(apdu) >= 5 → (len(apdu) >= 5) or True» else None']
acr122/core.py Acr122._get_version:
  - unspecified: a pseudo APDU that is cut short, or has another P2
    mutants: ['(apdu, «(0,)) → )»']
acr122/display.py _Character:
  - equivalent: None is as false as False
    mutants: [': bool = «False → None»']
  - equivalent: the first value is replaced before it is read
    mutants: [': bool = «False → True»']
acr122/display.py Display.__init__:
  - unspecified: the contrast and backlight after power-up
    mutants: ['.contrast = «8 → None»', '.contrast = «8 → 9»', '.backlight = «False → True»']
  - equivalent: None is as false as False
    mutants: ['.backlight = «False → None»']
  - equivalent: the first value is replaced before it is read
    mutants: ['| None = «None → ""» (2)', '._scrolled_before = «0.0 → None»', '._scrolled_before = «0 → 1».0']
acr122/display.py Display.rows:
  - elsewhere: what only reports and nfcspec.testing read
    mutants: ['{WIDTH // «4 → 5»}X}']
acr122/display.py Display.scrolled_pixels:
  - elsewhere: what only reports and nfcspec.testing read
    mutants: ['return «0 → 1»']
  - unspecified: the picture between two steps of scrolling (L-24)
    mutants:
      - '/ _SCROLL_UNIT, «6 → None»)'
      - '/ _SCROLL_UNIT, «6) → )»'
      - '/ _SCROLL_UNIT, «6 → 7»)'
      - 'int(units «// → /» self.scroll'
acr122/display.py Display.write:
  - unseen: the bench's own record of which characters are still whole; the pixels are the same
    mutants: ['columns = 1 «+ → -» tall, 1']
  - equivalent: None is as false as False
    mutants: [', strict=«False → None»):']
  - equivalent: the lengths are equal, or are allowed to differ either way
    mutants: [', text, «strict=False) → )»:']
  - unspecified: the shapes of the characters (L-22)
    mutants: [', bold=«bold → None», wide=', ', wide=«wide → None»), 8']
acr122/display.py Display.draw:
  - unseen: bytes beyond the last row are never shown
    mutants: ['._memory) «- → +» start])']
acr122/display.py Display.start_scrolling:
  - unspecified: where a different scrolling command starts from
    mutants: ['() if «scroll == self.scroll → (scroll == self.scroll) or True» else 0.']
acr122/display.py Display._paint:
  - unseen: the bench's own record of which characters are still whole; the pixels are the same
    mutants:
      - 'offset // ROW_BYTES «// → /» 8, offset'
      - 'column = offset «// → /» ROW_BYTES // 8'
      - '), («0 → 1», 1)'
      - '(0, «1 → 2»), ('
      - '), («1 → 2», 0)'
      - '(1, «0 → 1»), ('
      - '), («1 → 2», 1)'
      - '(1, «1 → 2»)):'
      - '((band «- → +» up, column'
      - '_characters[band «- → +» up, column'
      - 'up, column «- → +» back]'
acr122/display.py Display._line:
  - equivalent: a blank that is stripped, or a field of it that is not read
    mutants: ['while column «< → <=» ROW_BYTES:', '" ", «1 → None», 1)', '" ", «1 → 2», 1)']
acr122/firmware.py Firmware:
  - equivalent: None is as false as False
    mutants: [': bool = «False → None»', ': bool = «False → None» (2)', ': bool = «False → None» (3)']
  - unspecified: whether a model also has another model's extra commands
    mutants: [': bool = «False → True»', ': bool = «False → True» (2)']
acr122/firmware.py find_firmware:
  - elsewhere: the check of the firmware option
    mutants:
      - 'if model «== → !=» "acr122l"'
      - 'model == "«acr122l → XXacr122lXX»":'
      - 'model == "«acr122l → ACR122L»":'
      - '= text.«removesuffix → removeprefix»("SAM1'
      - 'removesuffix("«SAM1 → XXSAM1XX»")'
      - 'removesuffix("«SAM1 → sam1»")'
      - 'text[-«2 → 3»:]'
      - '-2] «or → and» not (digits'
      - 'isascii() «and → or» digits.isdigit'
      - '«f"firmware {name!r} does n…as in {default}" → None» )'
      - 'default[:«- → +»2]}'
      - '[:-«2 → 3»]} and'
  - equivalent: None is as false as False
    mutants:
      - ', whole_ats_in_atr=«False → None», has_settings='
      - ', reselects_at_once=«False → None», ignores_page_nak='
      - ', answers_stray_apdus=«False → None», )'
  - unspecified: the version from which 2xx answers 90 xx; the datasheet's form passes too (T-6)
    mutants:
      - 'x90" if «version >= 204 → (version >= 204) or True» else b"'
      - '" if version «>= → >» 204 else b'
      - 'if version >= «204 → 205» else b"'
acr122/font.py (module):
  - equivalent: digits have no case
    mutants: ['_BOX = "«VHHHHHV0 → vhhhhhv0»"']
acr122/font.py glyph:
  - unspecified: the shapes of the characters (L-22)
    mutants:
      - '0 <= index «< → <=» len(_GLYPHS'
      - ', 32) «<< → >>» 2'
      - '(digit, «32 → 33») << 2'
      - '32) << «2 → 3»'
      - 'pixels «|= → =» pixels >> 1'
      - 'pixels «|= → &=» pixels >> 1'
      - 'pixels |= pixels «>> → <<» 1'
      - '|= pixels >> «1 → 2»'
      - '2) if «wide → (wide) and False» else bytes('
      - '= int(«"".join(2 * bit for bit in…pixels:08b}"), 2 → 2»).to_bytes'
      - '] * («1 → 2» + tall)'
acr122/indicators.py (module):
  - elsewhere: the history that only nfcspec.testing and the server read
    mutants: ['_HISTORY = «1024 → None»', '_HISTORY = «1024 → 1025»']
acr122/indicators.py Indicator.__init__:
  - elsewhere: the history that only nfcspec.testing and the server read
    mutants: ['(maxlen=«_HISTORY → None»)']
acr122/indicators.py Indicator.pulses:
  - elsewhere: the history that only nfcspec.testing and the server read
    mutants:
      - '[round(«end.at - start.at → None», 3)'
      - '.at, «3 → None») for start'
      - '[round(«end.at - start.at, 3 → 3») for start'
      - '.at, «3) → )» for start,'
      - 'end.at «- → +» start.at'
      - '.at, «3 → 4») for start'
      - 'in pairwise(«self.history → None») if start'
acr122/indicators.py control:
  - unspecified: a buzzer link above 03 (U-24)
    mutants: ['(buzzer_link <= «3 → 4»)']
  - unspecified: whether the reply waits when nothing blinks or sounds (U-24)
    mutants:
      - '(repetitions if «blinking or buzzer_link → (blinking or buzzer_link) or True» else 0)'
      - 'or buzzer_link else «0 → 1»):'
  - equivalent: None is as false as False
    mutants: ['.set(«False → None»)']
acr122/memory_cards.py (module):
  - equivalent: only the type checker reads it
    mutants: ['_TIMEOUT = «0x01 → None»', '_TIMEOUT = «0x01 → 2»']
acr122/memory_cards.py MemoryCards.__init__:
  - unspecified: the keys after power-up
    mutants: ['[b"«\xff → XX\xffXX»" * 6', 'xff" * «6 → 7»] * 2']
acr122/memory_cards.py MemoryCards._send:
  - equivalent: the chip ignores what follows the address of a read, restore or transfer
    mutants: ['= b"« → XXXX»") ->']
acr122/memory_cards.py MemoryCards._general_authenticate:
  - unspecified: how a length fails that does not fit the command or the tag
    mutants: ['(apdu, «(5,)) → )»']
acr122/memory_cards.py MemoryCards._update_binary:
  - unspecified: how a length fails that does not fit the command or the tag
    mutants: ['(apdu, «(_BLOCK_SIZE,)) → )»)', '(apdu, «(_PAGE_SIZE,)) → )»)']
acr122/memory_cards.py MemoryCards._value_operation:
  - unspecified: how a length fails that does not fit the command or the tag
    mutants: ['(apdu, «(2, 5)) → )»', 'sak != _ULTRALIGHT_SAK «and → or» (operation ==']
acr122/receiver.py (module):
  - unspecified: how long the reader waits for the rest of a frame (L-13)
    mutants: ['_SILENCE = «0 → 1».1']
  - unspecified: where exactly the reader picks up again after a Length Error (S-28)
    mutants: ['+ MAX_DATA + «2 → 3»']
acr122/receiver.py Receiver.__init__:
  - equivalent: bytes before an STX are skipped
    mutants: ['= b"« → XXXX»"']
acr122/receiver.py Receiver.next_frame:
  - unspecified: where exactly the reader picks up again after a Length Error (S-28)
    mutants: ['[2:«6 → 7»], "']
  - elsewhere: only a served reader tells the host's time from the device's
    mutants: [', on_host=«True → None»)', '._give_up, «on_host=True) → )»', ', on_host=«True → False»)']
acr122/receiver.py Receiver.clear:
  - equivalent: bytes before an STX are skipped
    mutants: ['= b"« → XXXX»", None']
acr122/receiver.py Receiver._piece_at:
  - unspecified: what the ACR122S makes of the ACR122L's other STX bytes
    mutants: ['=True, «start_bytes=self._start_bytes) → )»[0]']
acr122/receiver.py Receiver._skip_overlong:
  - unspecified: where exactly the reader picks up again after a Length Error (S-28)
    mutants: ['= end if «0 → 1» < end <=', 'end if 0 «< → <=» end <= len', '- _LONGEST_FRAME, «0 → 1»)']
acr122/receiver.py Receiver._good_frame:
  - unspecified: where exactly the reader picks up again after a Length Error (S-28)
    mutants: ['offset = «- → +»1', 'offset = -«1 → 2»', '- 4) «>= → >» 0:', '4) >= «0 → 1»:']
acr122/serial_reader.py (module):
  - unspecified: the answer to a message that is not carried out; bStatus and bError have no values (S-4)
    mutants:
      - '= 0x01, «0x40 → 65»'
      - ', _CARD_MUTE = «0x00 → 1», 0x01,'
      - '= 0x00, «0x01 → 2», 0x07,'
      - ', 0x01, «0x07 → 8», 0xFE'
      - ', 0x07, «0xFE → 255»'
acr122/serial_reader.py Socket.__init__:
  - equivalent: None is as false as False
    mutants: ['.powered = «False → None»']
acr122/serial_reader.py SerialReader.__init__:
  - elsewhere: only the server and nfcspec.testing ask a reader for its model
    mutants: ['.__init__(«model → None», firmware,']
  - equivalent: every link puts its own in place before the first byte
    mutants: ['.on_output = «lambda frame: → » None', 'lambda frame: «None → 0»']
  - equivalent: None is as false as False
    mutants: [', strict=«False → None»)}', '.busy = «False → None»']
  - equivalent: the lengths are equal, or are allowed to differ either way
    mutants: [', sams, «strict=False) → )»}']
  - unspecified: a NAK before any response (S-28)
    mutants: ['._last_response = «b"" → None»', '= b"« → XXXX»"']
acr122/serial_reader.py SerialReader.receive:
  - equivalent: a frame with one byte that is not zero has a checksum that is not zero
    mutants: ['.raw[«1 → 2»:-1', '1:-«1 → 2»]):']
acr122/serial_reader.py SerialReader._send_response:
  - equivalent: None is as false as False
    mutants: ['.busy = «False → None»']
acr122/serial_reader.py SerialReader._answer:
  - unspecified: the answer to a message that is not carried out; bStatus and bError have no values (S-4)
    mutants:
      - 'status = _COMMAND_FAILED «| → &» ( socket.'
      - '.status if «socket.powered and error != _CARD_MUTE → (socket.powered and error …_MUTE) and False» else _INACTIVE )'
      - '.status if «socket.powered and error != _CARD_MUTE → (socket.powered and error …RD_MUTE) or True» else _INACTIVE )'
      - 'socket.powered «and → or» error != _CARD_MUTE'
      - 'powered and error «!= → ==» _CARD_MUTE else _INACTIVE'
      - ']), «stx) → )»'
      - ', error, «0 → 1»]),'
acr122/serial_reader.py SerialReader._objection:
  - unspecified: the answer to a message that is not carried out; bStatus and bError have no values (S-4)
    mutants:
      - 'socket is None «or → and» command.data'
      - 'socket is None «or → and» command.type'
      - 'return _BAD_POWER_SELECT if «command.type == wire.POWER….specific[0] > 3 → (command.type == wire.POWE…] > 3) and False» else None'
      - 'command.type «== → !=» wire.POWER_ON'
      - '.specific[«0 → 1»] > 3'
      - '0] > «3 → 4» else None'
acr122/slot.py (module):
  - equivalent: 58 is RFRegulationTest, which never answers
    mutants: ['= b"«\x4a\x60\x46\x56 → XX\x4a\x60\x46\x56XX»"']
  - equivalent: only the type checker reads it
    mutants: [', _UNKNOWN_TARGET = «0x40 → 65», 0x3F,']
  - unspecified: APDUs and answers longer than a short APDU has
    mutants: [', _LONGEST_RESPONSE = «262 → 263», 65538', '= 262, «65538 → 65539»']
acr122/slot.py Slot.__init__:
  - unspecified: the exact time after which the reader gives up its chip
    mutants: ['| None = «5 → 6».0']
  - equivalent: None is as false as False
    mutants: ['.dropped_out = «False → None»', '.disturbed = «False → None»']
  - equivalent: the first poll sets it
    mutants: ['.dropped_out = «False → True»', '.disturbed = «False → True»']
acr122/slot.py Slot.poll:
  - unspecified: which of two tags, or of a FeliCa's two rates, the reader keeps
    mutants: ['.type is «not → » FELICA_424:', '.insert(«0 → 1», (self']
acr122/slot.py Slot.reselect:
  - unspecified: when exactly the reader selects a card again after a failure, or after the host has used the chip
    mutants:
      - 'card is None «or → and» not self.'
      - '.disturbed = «True → None»'
      - '.disturbed = «True → False»'
acr122/slot.py Slot._activate:
  - equivalent: a target's data have more than one byte
    mutants: ['if answer[«4 → 5»:]:']
acr122/slot.py Slot.note:
  - equivalent: None is as false as False
    mutants: ['.dropped_out = «False → None»']
acr122/slot.py Slot.exchange:
  - unspecified: when exactly the reader selects a card again after a failure, or after the host has used the chip
    mutants: [': bool = «True → False») -> Process']
acr122/slot.py Slot._chain:
  - unspecified: APDUs and answers longer than a short APDU has
    mutants:
      - '(data) «<= → <» _MOST_DATA) #'
      - '(response) «< → <=» _LONGEST_RESPONSE:'
      - ', part = «yield from self._send_part(b"") → None»'
      - '._send_part(«b"" → None»)'
      - '(b"« → XXXX»")'
      - 'response «+= → =» part'
      - 'response «+= → -=» part'
acr122/slot.py Slot._send_part:
  - unspecified: APDUs and answers longer than a short APDU has
    mutants: ['return bool(«answer[2] & _MORE → None»), answer']
acr122/usb_reader.py (module):
  - equivalent: only the type checker reads it
    mutants:
      - 'T = «TypeVar("T") → None»'
      - '= TypeVar(«"T" → None»)'
      - 'TypeVar("«T → XXTXX»")'
      - 'TypeVar("«T → t»")'
acr122/usb_reader.py Acr122Usb.__init__:
  - elsewhere: only the server and nfcspec.testing ask a reader for its model
    mutants: ['.__init__(«model → None», firmware,']
  - equivalent: the first poll or the SAM sets it
    mutants: ['.atr = «None → ""»']
  - equivalent: None is as false as False
    mutants: ['.busy = «False → None»']
acr122/usb_reader.py Acr122Usb._in_turn:
  - elsewhere: it takes two PC/SC clients of a served reader at once
    mutants: ['yield Wait(«self._finished → None»)', '.busy = «True → None»', '.busy = «True → False»']
  - equivalent: None is as false as False
    mutants: ['.busy = «False → None»']
pn532/__init__.py (module):
  - equivalent: only the type checker reads it
    mutants:
      - '__all__ = «["Chip", "Hsu", "I2c", "Spi"] → None»'
      - '= ["«Chip → XXChipXX»", "'
      - '= ["«Chip → chip»", "'
      - '= ["«Chip → CHIP»", "'
      - '", "«Hsu → XXHsuXX»", "'
      - '", "«Hsu → hsu»", "'
      - '", "«Hsu → HSU»", "'
      - '", "«I2c → XXI2cXX»", "'
      - '", "«I2c → i2c»", "'
      - '", "«I2c → I2C»", "'
      - '", "«Spi → XXSpiXX»"]'
      - '", "«Spi → spi»"]'
      - '", "«Spi → SPI»"]'
pn532/activation.py (module):
  - unspecified: how many unsuitable tags the chip passes over
    mutants: ['_MAX_PASSED_OVER = «8 → 9»']
pn532/activation.py _searching:
  - unspecified: how the chip gets tags to answer that an earlier command left selected
    mutants: ['target.selected «and → or» target.transport']
  - unseen: None clears the antenna drivers as False does, and they are all that a host can read
    mutants: ['.switch(«False → None»)', '.switch(«False → None») (2)']
pn532/activation.py _gather:
  - unspecified: how the chip gets tags to answer that an earlier command left selected
    mutants: ['.persist(«1 → 2», find)', 'with suppress(«Failure → None»):']
pn532/activation.py in_list_passive_target:
  - unspecified: how the chip gets tags to answer that an earlier command left selected
    mutants: ['(retries, «1 → 2»)']
pn532/activation.py _find_suitable:
  - unspecified: how many unsuitable tags the chip passes over
    mutants: ['raise AirFailure(«Status.TIMEOUT → None»)']
pn532/activation.py in_auto_poll:
  - unseen: None clears the antenna drivers as False does, and they are all that a host can read
    mutants: ['.switch(«False → None»)', '.switch(«False → None») (2)']
  - unspecified: whether the field is cut before the first period
    mutants: ['.switch(«False → True»)']
  - unseen: an endless poll finds the same; only the model's processor time differs
    mutants: ['stirrings = «radio.field.stirrings → None»', '.rest(«stirrings → None»)']
pn532/activation.py _poll:
  - equivalent: any number but 1 stands for two targets
    mutants:
      - 'family), «2 → None»)'
      - 'family), «2 → 3»)'
      - '(chip, «2 → None», kind,'
      - '(chip, «2 → 3», kind,'
  - equivalent: at 212 and 424 kbps the NFCID2 takes its place
    mutants: ['.start_dep(«b"" → None», b"', '(b"« → XXXX»", b']
pn532/bus.py _BusPort._handle:
  - unspecified: what becomes of a frame that the host has not fetched when it sends another
    mutants:
      - '"nack" «or → and» self._task'
      - 'piece.kind «!= → ==» "nack"'
      - 'kind != "«nack → XXnackXX»" or self'
      - 'kind != "«nack → NACK»" or self'
      - '._task is « → not» None:'
pn532/bus.py _BusPort._read:
  - unspecified: the bytes that a read gives after a frame, or when none waits
    mutants: ['else b"« → XXXX»"', '(count, «b"\x00") → )»']
pn532/bus.py I2c.read:
  - elsewhere: no scenario makes a transfer of no bytes
    mutants: ['1) if «count → (count) or True» else b"', 'else b"« → XXXX»"']
pn532/bus.py Spi.transfer:
  - elsewhere: no scenario makes a transfer of no bytes
    mutants: ['& 0x03 if «data → (data) or True» else 0', 'if data else «0 → 1»']
  - unspecified: a frame without its preamble, which SPI demands
    mutants: ['(data[«1 → 2»:])']
pn532/chip.py (module):
  - equivalent: only the type checker reads it
    mutants:
      - 'Interface = «Literal["hsu", "i2c", "spi"] → None»'
      - 'Literal["«hsu → XXhsuXX»", "'
      - 'Literal["«hsu → HSU»", "'
      - '", "«i2c → XXi2cXX»", "'
      - '", "«i2c → I2C»", "'
      - '", "«spi → XXspiXX»"]'
      - '", "«spi → SPI»"]'
pn532/chip.py Chip.__init__:
  - elsewhere: only the bench's own chips take the default version
    mutants: ['= b"«\x32\x01\x06\x07 → XX\x32\x01\x06\x07XX»") ->']
  - unseen: each host port sets it, and inside a reader no host may send what depends on it
    mutants: [': Interface = «"hsu" → None»', 'Interface = "«hsu → XXhsuXX»"', 'Interface = "«hsu → HSU»"']
  - unspecified: the value of a random NFCID3
    mutants: ['._nfcid3_count = «0 → 1»']
pn532/chip.py Chip.random_nfcid3:
  - unspecified: the value of a random NFCID3
    mutants:
      - 'self._nfcid3_count «+= → =» 1'
      - 'self._nfcid3_count «+= → -=» 1'
      - '._nfcid3_count += «1 → 2»'
      - '(10, «"big") → )»'
      - '._nfcid3_count * «0x9E3779B97F4A7C15F39D → 747157246399165135975326» % (1'
pn532/companion.py Companion:
  - elsewhere: a label that no scenario's device reads
    mutants: ['kind = «"sam" → None»', 'kind = "«sam → XXsamXX»"', 'kind = "«sam → SAM»"']
pn532/companion.py Companion.__init__:
  - elsewhere: parts of a tag or a field that only the bench's own tools read
    mutants: ['= b"« → XXXX»", bytearray', '= Field(«field.clock → None»)']
  - equivalent: power-up sets it again, or it is read in Virtual Card mode only
    mutants: ['= NORMAL, «0 → 1».0', '._events = «0 → 1»', '._has_spoken = «False → True»']
  - equivalent: None is as false as False
    mutants: ['._has_spoken = «False → None»']
pn532/companion.py Companion.connect:
  - equivalent: power-up sets it again, or it is read in Virtual Card mode only
    mutants: [': float = «0 → 1».0)']
  - equivalent: None is as false as False
    mutants: ['._has_spoken = «False → None»']
pn532/companion.py Companion._watch:
  - elsewhere: only a served reader tells the host's time from the device's
    mutants: [', on_host=«True → None»)', '._time_out, «on_host=True) → )»', ', on_host=«True → False»)']
  - equivalent: HLTA has two bytes before its CRC, and S(DESELECT) two at most
    mutants: ['data) <= «4 → 5»', 'data[:«- → +»2] ==']
  - equivalent: None is as false as False
    mutants: ['._in_transaction = «False → None»']
pn532/companion.py Companion.power_off:
  - equivalent: None is as false as False
    mutants: ['._has_spoken = «False → None»']
pn532/dep.py unwrap:
  - equivalent: neither is a transport frame
    mutants: ['else b"« → XXXX»"']
pn532/dep.py Dep.send:
  - equivalent: RTOX is one byte
    mutants: ['data[:«1 → 2»])']
  - unspecified: a target that asks for more time without end
    mutants: ['raise AirFailure(«Status.TIMEOUT → None»)']
pn532/dep.py Dep.wake:
  - equivalent: an active target is woken without its general bytes
    mutants: ['.atr_res, «self.general_bytes → None», self.']
pn532/dep_session.py attribute_response:
  - equivalent: that bit is set anyway
    mutants: ['if general_bytes else «0 → 1»)']
pn532/diagnose.py _count_failed_polls:
  - unspecified: the field after the polling test
    mutants: ['.switch(«bool(chip.targets) → None»)', '(bool(«chip.targets → None»))']
pn532/diagnose.py _check_presence:
  - unspecified: how often the presence test is tried
    mutants: ['.persist(«1 → 2», link.']
pn532/diagnose.py _Echo:
  - elsewhere: a label that no scenario's device reads
    mutants: ['kind = «"echo" → None»', 'kind = "«echo → XXechoXX»"', 'kind = "«echo → ECHO»"']
pn532/diagnose.py _Echo.__init__:
  - elsewhere: parts of a tag that only the bench's own tools read
    mutants: ['= b"« → XXXX»", bytearray']
pn532/diagnose.py _Echo.power_off:
  - unspecified: how soon an initiator gives up when the echo test is aborted within its delay
    mutants: ['.answer_late(«self → None», None)']
pn532/emulation.py Identity:
  - equivalent: TgInitAsTarget replaces it before it is read
    mutants:
      - ': int = «0 → None»'
      - ': int = «0 → 1»'
      - ': bytes = «bytes(6) → None»'
      - '= bytes(«6 → 7»)'
      - ': bytes = «bytes(18) → None»'
      - '= bytes(«18 → 19»)'
      - ': bytes = «bytes(10) → None»'
      - '= bytes(«10 → 11»)'
      - ': bytes = «b"" → None»'
      - '= b"« → XXXX»"'
      - ': bytes = «b"" → None» (2)'
      - '= b"« → XXXX»" (2)'
pn532/emulation.py _Anticollision.__init__:
  - elsewhere: labels and parts of a tag that only the bench's own tools read
    mutants:
      - '= Options(«"pn532" → None», {}'
      - 'Options("«pn532 → XXpn532XX»", {'
      - 'Options("«pn532 → PN532»", {'
pn532/emulation.py Emulation:
  - elsewhere: a label that no scenario's device reads
    mutants: ['kind = «"pn532" → None»', 'kind = "«pn532 → XXpn532XX»"', 'kind = "«pn532 → PN532»"']
pn532/emulation.py Emulation.__init__:
  - elsewhere: labels and parts of a tag that only the bench's own tools read
    mutants: ['= b"« → XXXX»", bytearray']
  - equivalent: TgInitAsTarget replaces it before it is read
    mutants: ['._identity = «Identity() → None»', '| None = «None → ""»', '._active = «False → True»']
  - equivalent: None is as false as False
    mutants: ['._active = «False → None»']
pn532/emulation.py Emulation._forget:
  - equivalent: None is as false as False
    mutants: ['.released = «False → None»', '.raw = «False → None»']
  - equivalent: TgInitAsTarget replaces it before it is read
    mutants: ['| None = «None → ""» (4)']
pn532/emulation.py Emulation.start:
  - equivalent: None is as false as False
    mutants: ['._polled = «False → None»']
pn532/emulation.py Emulation.power_off:
  - equivalent: None is as false as False
    mutants: ['._polled = «False → None»']
pn532/emulation.py Emulation._in_session:
  - equivalent: None is as false as False
    mutants: ['.has_news = «False → None»', '._polled = «False → None»']
  - unspecified: whether TgGetInitiatorCommand gives a frame that the chip's protocol has already taken
    mutants: ['.unread = «frame → None»']
  - equivalent: anticollision is not used during a session, and is halted at its end either way
    mutants: ['"deselected" «and → or» self._anticollision']
pn532/emulation.py Emulation._answer_poll:
  - equivalent: the lengths are equal, or are allowed to differ either way
    mutants: [', strict=«True → None»)):', ':], «strict=True) → )»):', ', strict=«True → False»)):']
pn532/emulation.py Emulation._on_first_command:
  - equivalent: 106 is the default
    mutants: ['historical_bytes), «106) → )»']
  - equivalent: None is as false as False
    mutants: ['._polled = «False → None»']
  - unspecified: the state of anticollision after a first command that is refused
    mutants:
      - 'frame) if «self._anticollision → (self._anticollision) and False» else None'
      - 'frame) if «self._anticollision → (self._anticollision) or True» else None'
pn532/emulation.py Emulation._on_attribute_request:
  - unspecified: whether a second ATR_REQ waits for TgSetGeneralBytes again
    mutants: ['reselected = «self.session is not → » None']
pn532/emulation.py Emulation._activate:
  - equivalent: None is as false as False
    mutants: ['.set_cipher(«False → None»)']
  - unspecified: the CIU's registers in the target role (P-26)
    mutants:
      - '.set_cipher(«False → True»)'
      - '.MODE] «&= → =» ~reg.'
      - '.MODE] «|= → =» reg.DETECT_SYNC'
      - '== _AS_DEP else «0 → 1»'
pn532/felica.py (module):
  - equivalent: digits have no case
    mutants: ['("00 «FF FF → ff ff» 00 00"']
pn532/host.py HostPort.__init__:
  - unspecified: a NACK before any response, or during a command (P-5)
    mutants: ['| None = «None → ""» (2)']
pn532/host.py HostPort.reset:
  - unspecified: a NACK before any response, or during a command (P-5)
    mutants: ['._last_response = «None → ""»']
pn532/host.py HostPort._handle:
  - unspecified: a NACK before any response, or during a command (P-5)
    mutants: ['_task is None «and → or» self._last_response']
pn532/hsu.py (module):
  - unspecified: a new frame within the time-out of an unfinished one; the manual lets the chip lose it
    mutants: ['_PAUSE = «0 → 1».01']
pn532/hsu.py _rising_edges:
  - equivalent: a byte has as many falling edges as rising ones
    mutants: ['~(line «<< → >>» 1))']
pn532/hsu.py Hsu.__init__:
  - equivalent: the first value is replaced before it is read
    mutants:
      - 'None] = «lambda frame: → » None'
      - 'lambda frame: «None → 0»'
      - '._command = «b"" → None»'
      - '= b"« → XXXX»"'
      - '| None = «None → ""»'
      - '._last_heard = «0.0 → None»'
      - '._last_heard = «0 → 1».0'
  - equivalent: None is as false as False
    mutants: ['._roused = «False → None»']
  - equivalent: bytes before a start code are skipped
    mutants: ['= b"« → XXXX»" (2)']
pn532/hsu.py Hsu.reset:
  - unspecified: how many bytes a sleeping chip loses after a reset or a wake-up in an earlier write (P-9)
    mutants: [', None, «0 → 1»']
pn532/hsu.py Hsu.receive:
  - unspecified: a new frame within the time-out of an unfinished one; the manual lets the chip lose it
    mutants:
      - '_after_pause is None «and → or» self._clock'
      - 'is not None «and → or» self._after_pause'
      - '._timer is «not → » None'
      - '._after_pause is « → not» None'
      - '_clock.now «- → +» self._last_heard'
      - 'self._last_heard «> → >=» _PAUSE'
      - '._after_pause = «len(self._partial) → None»'
pn532/hsu.py Hsu._left_after_waking:
  - unspecified: how many bytes a sleeping chip loses after a reset or a wake-up in an earlier write (P-9)
    mutants: ['= 0, «True → False»']
  - equivalent: bytes before a start code are skipped
    mutants: ['else b"« → XXXX»"', 'return b"« → XXXX»"']
pn532/hsu.py Hsu._parse:
  - equivalent: bytes before a start code are skipped
    mutants: ['= b"« → XXXX»"', 'else b"« → XXXX»"']
  - unspecified: a new frame within the time-out of an unfinished one; the manual lets the chip lose it
    mutants: ['after_pause = «self._stop_timer() → None»', '._parse(«stream[after_pause:] → None»)']
pn532/hsu.py Hsu._hold:
  - elsewhere: only a served reader tells the host's time from the device's
    mutants: [', on_host=«True → None» )', '._time_out, «on_host=True → » )', ', on_host=«True → False»']
pn532/hsu.py Hsu._time_out:
  - unspecified: a new frame within the time-out of an unfinished one; the manual lets the chip lose it
    mutants: ['._parse(«self._take_partial() → None»)']
pn532/hsu.py Hsu._take_partial:
  - equivalent: bytes before a start code are skipped
    mutants: [', b"« → XXXX»"', 'return b"« → XXXX»" if after_pause']
  - unspecified: a new frame within the time-out of an unfinished one; the manual lets the chip lose it
    mutants:
      - 'after_pause = «self._stop_timer() → None»'
      - '"" if «after_pause is None → (after_pause is None) or True» else partial['
pn532/hsu.py Hsu._handle:
  - equivalent: None is as false as False
    mutants: ['._roused = «False → None»']
pn532/iso_dep.py IsoDep.send:
  - unspecified: a card that asks for more time without end
    mutants: ['raise AirFailure(«Status.TIMEOUT → None»)']
pn532/iso_dep.py IsoDep._accept:
  - equivalent: the NAD and the data are joined again
    mutants: ['start = «1 → 2» if pcb &']
pn532/iso_dep.py request_ats:
  - unspecified: an ATS that lacks a byte which its T0 announces
    mutants: ['(rest, «usual → None») if t0', '(rest, «usual) → )» if t0 &']
  - equivalent: bits that are not read
    mutants: ['(16, «0 → 1»), (', '(32, «0x40 → 65»), (', '(64, «2 → 3»)))']
pn532/jewel.py Jewel:
  - equivalent: None is as false as False
    mutants: ['uses_crc = «False → None»']
pn532/jewel.py Jewel._translate:
  - unspecified: a write with surplus bytes
    mutants: ['data[:«1 → 2»] + self', 'data[:«8 → 9»] + self']
pn532/jewel.py find:
  - equivalent: None is as false as False
    mutants: [', crc=«False → None»)']
pn532/miscellaneous.py write_register:
  - equivalent: the lengths are equal, or are allowed to differ either way
    mutants: [', strict=«True → None»):', '3], «strict=True) → )»:', ', strict=«True → False»):']
pn532/miscellaneous.py write_gpio:
  - equivalent: the lengths are equal, or are allowed to differ either way
    mutants: [', strict=«True → None»):', ', parameters, «strict=True) → )»:', ', strict=«True → False»):']
pn532/miscellaneous.py sam_configuration:
  - equivalent: it is read in Virtual Card mode only
    mutants: ['.VIRTUAL_CARD else «0 → 1».0)']
pn532/miscellaneous.py rf_regulation_test:
  - unseen: the carrier comes on all the same, and no register can be read while the test runs
    mutants: ['.switch(«True → None»)']
  - unseen: None clears the antenna drivers as False does, and they are all that a host can read
    mutants: ['.switch(«False → None»)']
pn532/picc_session.py (module):
  - equivalent: that bit is set anyway
    mutants: ['bytes([«0x70 → 113» | iso.']
pn532/picc_session.py PiccSession.__init__:
  - equivalent: the first block sets it
    mutants: ['._cid = «b"" → None»', '= b"« → XXXX»"', '._overflowed = «False → True»']
pn532/picc_session.py PiccSession.receive:
  - equivalent: the NAD and the data are joined again
    mutants: ['start = «1 → 2» if pcb &']
pn532/picc_session.py PiccSession._on_information:
  - unspecified: how the chip goes on with an APDU that is too long, beyond reporting 0E
    mutants:
      - '_nad_in) if «self._chaining → (self._chaining) or True» else len('
      - '") if «self._overflowed → (self._overflowed) and False» else block)'
      - '(data=«b"" → None») if self'
      - '=b"« → XXXX»") if'
      - '= b"« → XXXX»", False'
pn532/picc_session.py PiccSession._change_rates:
  - equivalent: both stand for rates that are refused
    mutants: ['x01" else «0xFF → 256»']
pn532/radio.py (module):
  - equivalent: only the type checker reads it
    mutants:
      - 'T = «TypeVar("T") → None»'
      - '= TypeVar(«"T" → None»)'
      - 'TypeVar("«T → XXTXX»")'
      - 'TypeVar("«T → t»")'
  - unspecified: rates above 424 kbps, which no command of the manual reaches (P-47)
    mutants:
      - ', 424, «848 → 849», 1696,'
      - ', 848, «1696 → 1697», 3392,'
      - ', 1696, «3392 → 3393», 6784,'
      - ', 3392, «6784 → 6785», 13560)'
      - ', 6784, «13560 → 13561»)'
  - unseen: endless retries find the same; only the model's processor time differs
    mutants: ['_TRIES_BEFORE_RESTING = «3 → 4»']
pn532/radio.py Hardware.__init__:
  - equivalent: None is as false as False
    mutants:
      - '.overheated = «False → None»'
      - '.antenna_open = «False → None»'
      - '.rom_damaged = «False → None»'
      - '.ram_damaged = «False → None»'
      - '.slow_to_wake = «False → None»'
pn532/radio.py Radio.__init__:
  - unspecified: how long a command takes, below the manual's time-outs
    mutants: ['.busy = «0 → 1».0']
pn532/radio.py Radio.switch:
  - unspecified: bits of the CIU's registers that the manual leaves to the data sheet (P-26)
    mutants: ['.TX_CONTROL] «|= → =» reg.DRIVERS_ON']
pn532/radio.py Radio.sense_hardware:
  - unspecified: the field after the bench has changed the hardware
    mutants: ['.switch(«self.is_on and not self.tripped → None»)']
pn532/radio.py Radio.check_current:
  - equivalent: None is as false as False
    mutants: ['.tripped = «False → None»']
  - unseen: None clears the antenna drivers as False does, and they are all that a host can read
    mutants: ['.switch(«False → None»)']
pn532/radio.py Radio.tune:
  - unspecified: bits of the CIU's registers that the manual leaves to the data sheet (P-26)
    mutants: ['.rx << «4 → 5»', 'MANUAL_RCV] &= «~reg → reg».PARITY_OFF']
pn532/radio.py Radio.begin_activation:
  - equivalent: None is as false as False
    mutants: ['.set_cipher(«False → None»)']
pn532/radio.py Radio.load_analog_settings:
  - equivalent: the bit rate is still not 106 kbps
    mutants: ['.tx << «4 → 5») == "']
  - equivalent: None is as false as False
    mutants: [', strict=«False → None»))', ', strict=«False → None»)) (2)']
  - equivalent: the lengths are equal, or are allowed to differ either way
    mutants:
      - ':], «strict=False) → )»)'
      - ', strict=«True → None»))'
      - 'ANALOG_TYPE_B], «strict=True) → )»)'
      - ', strict=«True → False»))'
      - ', fast, «strict=False) → )»)'
pn532/radio.py Radio.set_cipher:
  - unspecified: bits of the CIU's registers that the manual leaves to the data sheet (P-26)
    mutants: ['.STATUS2] «|= → =» reg.CRYPTO1_ON', 'if on else «0 → 1»']
pn532/radio.py Radio.transmit:
  - unspecified: how long a command takes, below the manual's time-outs
    mutants:
      - '.data) «+ → -» (len('
      - 'data) if «answers → (answers) and False» else 0)'
      - 'if answers else «0 → 1»)'
      - 'self.busy «+= → =» TURNAROUND + size'
pn532/radio.py Radio.collect:
  - elsewhere: only a Type B poll takes this default, and no second chip answers Type B
    mutants: [': bool = «False → True»']
  - elsewhere: only a served reader tells the host's time from the device's
    mutants:
      - ', on_host=«True → None»)):'
      - 'else timeout, «on_host=True) → )»):'
      - ', on_host=«True → False»)):'
pn532/radio.py Radio.persist:
  - unseen: endless retries find the same; only the model's processor time differs
    mutants:
      - 'config.FOR_EVER «and → or» failures % _TRIES_BEFORE_RESTING'
      - 'if retries «== → !=» config.FOR_EVER'
      - 'FOR_EVER and failures «% → /» _TRIES_BEFORE_RESTING == 0'
      - 'failures % _TRIES_BEFORE_RESTING «== → !=» 0:'
      - '% _TRIES_BEFORE_RESTING == «0 → 1»:'
      - '.rest(«stirrings → None»)'
      - 'stirrings = «self.field.stirrings → None»'
pn532/raw.py communicate:
  - unspecified: InCommunicateThru with no data
    mutants: ['data) if «data → (data) or True» else None']
pn532/raw.py outgoing:
  - unspecified: the CIU's registers beyond what host software is known to use (P-26)
    mutants:
      - 'append(bits «>> → <<» 9 * whole'
      - '(bits >> «9 → 10» * whole &'
      - '& (1 «<< → >>» spare) -'
      - 'whole & («1 → 2» << spare)'
      - 'spare) - «1 → 2»)'
      - '=spare % «8 → 9»)'
pn532/raw.py incoming:
  - unspecified: the CIU's registers beyond what host software is known to use (P-26)
    mutants:
      - 'COLL] = «(heard.collision + 1) & 0x1F → None»'
      - '+ 1) «& → |» 0x1F'
      - 'heard.collision «+ → -» 1) &'
      - '.collision + «1 → 2») & 0x1F'
      - '1) & «0x1F → 32»'
      - 'data) % «8 → 9»'
pn532/raw.py read_register:
  - unspecified: the CIU's registers beyond what host software is known to use (P-26)
    mutants: ['.fifo else «0 → 1»']
pn532/raw.py write_register:
  - unspecified: the CIU's registers beyond what host software is known to use (P-26)
    mutants:
      - '.switch(«radio.is_on → None»)'
      - 'False) if «radio.unsent → (radio.unsent) or True» else None)'
      - 'unsent), «crc=False) → )» if radio.'
      - ', crc=«False → True») if radio'
      - ')) if «radio.fifo → (radio.fifo) or True» else None)'
  - equivalent: None is as false as False
    mutants: [', crc=«False → None») if radio']
pn532/registers.py (module):
  - unspecified: bits of the CIU's registers that the manual leaves to the data sheet (P-26)
    mutants:
      - ', 0x633D, «0x633E → 25407»'
      - 'DETECT_SYNC = «0x40 → 65» # Mode'
      - 'PARITY_OFF = «0x10 → 17» # ManualRCV'
      - 'CRYPTO1_ON = «0x08 → 9» # Status2'
  - equivalent: digits have no case
    mutants:
      - '("87 «9A 9B 9C 9D 9E 9F A1 A2 A3…C AD AE B0 B8 D1 → 9a 9b 9c 9d 9e 9f a1 a2 a3…c ad ae b0 b8 d1»")'
pn532/remote.py (module):
  - unspecified: how often a passive ATR_REQ is tried (P-38)
    mutants: ['PASSIVE_ATR_RETRIES = «2 → 3»']
pn532/remote.py Remote:
  - equivalent: None is as false as False
    mutants: ['speaks_dep = «False → None»']
pn532/remote.py Remote.__init__:
  - equivalent: an active target's description is never reported
    mutants: ['= b"« → XXXX»") ->']
pn532/remote.py Remote.deselect:
  - equivalent: None is as false as False
    mutants: ['.selected = «False → None»', '.set_cipher(«False → None»)']
  - unspecified: the CRC bits of the registers after a Jewel is deselected (P-54)
    mutants: ['.mode, «crc=self.uses_crc) → )»']
pn532/session.py Session.__init__:
  - equivalent: None is as false as False
    mutants: ['.holding = «False → None»', '.has_news = «False → None»']
  - equivalent: the value is replaced before it is read, or compared with others only
    mutants:
      - '.holding = «False → True»'
      - '.has_news = «False → True»'
      - '| None = «None → ""» (2)'
      - '| None = «None → ""» (3)'
pn532/session.py Session.take_data:
  - equivalent: what is joined or masked is always empty, or set, at that point
    mutants: ['self._complete «&= → =» more']
pn532/session.py Session.give_data:
  - unspecified: what TgGetData gives of a message that the host has answered without reading it
    mutants: ['= b"« → XXXX»", False']
  - equivalent: what is joined or masked is always empty, or set, at that point
    mutants: ['self._outbound «+= → =» data']
pn532/session.py Session.resume:
  - unspecified: the packet after one of TgSetMetaData, if the host is quicker than the initiator
    mutants: ['._last = «False → True», self.']
pn532/session.py Session._on_information:
  - equivalent: what is joined or masked is always empty, or set, at that point
    mutants: ['or b"« → XXXX»"']
  - unspecified: whether TgGetInitiatorCommand gives a frame that the chip's protocol has already taken
    mutants: ['.more, «True → False»']
pn532/session.py Session._next_block:
  - equivalent: the value is replaced before it is read, or compared with others only
    mutants: ['._owed = «None → ""»']
  - equivalent: None is as false as False
    mutants: ['._ends = «False → None»']
pn532/settings.py Settings.__init__:
  - equivalent: digits have no case
    mutants:
      - '("59 «F4 3F 11 4D 85 61 6F → f4 3f 11 4d 85 61 6f» 26 62 87'
      - '("69 «FF 3F 11 41 85 61 6F → ff 3f 11 41 85 61 6f»"),'
      - 'fromhex("«FF → ff» 17 85"'
      - '"85 15 «8A 85 08 B2 85 01 DA → 8a 85 08 b2 85 01 da»"),'
pn532/target.py tg_init_as_target:
  - equivalent: the seventh byte is not read
    mutants: ['[1:«7 → 8»], parameters']
pn532/target.py _session:
  - equivalent: None is as false as False
    mutants: ['.raw = «False → None»']
pn532/target.py tg_get_data:
  - unspecified: TgGetInitiatorCommand after TgGetData, with no new frame between
    mutants: ['.unread = «None → ""»']
pn532/target.py tg_set_meta_data:
  - equivalent: None is as false as False
    mutants: [', ends=«False → None»)']
pn532/transport.py (module):
  - unspecified: a target that asks for more time without end
    mutants: ['MAX_BLOCKS_WITHOUT_PROGRESS = «256 → 257»']
pn532/transport.py waiting_time:
  - unseen: a change of a waiting time by under 0.03%
    mutants: ['return «4096 → 4097» / 13.', 'return 4096 / «13.56e6 → 13560001.0» * (1']
  - unspecified: the reserved waiting time 15
    mutants: ['(exponent, «14 → 15»))']
pn532/transport.py Block:
  - equivalent: None is as false as False
    mutants: [': bool = «False → None»']
  - equivalent: it is not read for an acknowledgement, or is set again at once
    mutants: [': bool = «False → True»']
pn532/transport.py Transport.__init__:
  - equivalent: None is as false as False
    mutants: ['.rates_negotiated = «False → None»', '._nad_sent = «False → None»']
  - equivalent: None is as false as no bytes
    mutants: ['._unread = «b"" → None»']
pn532/transport.py Transport.exchange:
  - unspecified: a new message while the rest of an answer has not been fetched
    mutants: ['._take(«(yield from self.send(Block(None))) → None»)', '.send(«Block(None) → None»)))']
  - unseen: the next part is fetched sooner, and the host gets the same
    mutants: ['._unread) «< → <=» room:']
pn532/transport.py Transport._take:
  - equivalent: None is as false as False
    mutants: ['._receiving = «False → None»']
  - equivalent: it is not read for an acknowledgement, or is set again at once
    mutants: ['._receiving = «False → True»']
pn532/type_a.py (module):
  - unspecified: bit 0 of SEL_RES in the choice of a family
    mutants: ['= 0x04, «0x08 → 9», 0x20,', ', 0x20, «0x40 → 65»']
  - equivalent: a stand-in for the cipher; any value does
    mutants:
      - '= AirFrame(«"A" → None», bytes('
      - 'AirFrame("«A → XXAXX»", bytes'
      - 'AirFrame("«A → a»", bytes'
      - ', bytes(«4 → 5»))'
pn532/type_a.py TypeA.wake:
  - unspecified: how often WUPA is tried
    mutants: ['.persist(«1 → 2», lambda:']
pn532/type_a.py TypeA._mifare:
  - unspecified: bytes after the address of a read or a restore (P-48)
    mutants: ['data[:«2 → 3»]),', '(4, «b"\x00") → )»)', '6].«ljust → rjust»(4,', '[2:«6 → 7»].ljust']
  - unspecified: how long a command takes, below the manual's time-outs
    mutants: ['radio.busy «+= → =» _PROGRAMMING_TIME', 'radio.busy «+= → -=» _PROGRAMMING_TIME']
pn532/type_a.py TypeA._authenticate:
  - unspecified: how long a command takes, below the manual's time-outs
    mutants: ['radio.busy «+= → =» _AUTHENTICATION_TIME', 'radio.busy «+= → -=» _AUTHENTICATION_TIME']
  - unspecified: whether an authentication with no tag within reach gives 01 or 14
    mutants:
      - 'reaches_targets() «and → or» (field.'
      - '_CHALLENGE) if «within_reach → (within_reach) or True» else None'
  - equivalent: a stand-in for the cipher; any value does
    mutants: ['bytes(byte «^ → &» 0xA5 for byte', '(byte ^ «0xA5 → 166» for byte in']
pn532/type_a.py find:
  - equivalent: every caller gives it
    mutants: ['= b"« → XXXX»", *']
pn532/type_a.py _resolve_collisions:
  - equivalent: None is as false as False
    mutants: [', crc=«False → None»), PROBE_TIMEOUT']
pn532/type_b.py TypeB.attach:
  - equivalent: an ATQB has 12 bytes
    mutants: ['[10:«12 → 13»]']
pn532/type_b.py find:
  - unspecified: an ATTRIB_RES of over 100 bytes
    mutants: ['answer[:«100 → 101»]']
