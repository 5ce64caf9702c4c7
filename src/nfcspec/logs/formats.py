"""The labels that each tool puts before its bytes. A label may stand anywhere in a line."""

import re
from typing import NamedTuple

from nfcspec.logs.hextext import BYTE, DENSE, DOTTED, HEX, LIST, LOOSE, PAIRS, WORDS, Style
from nfcspec.logs.messages import Layer, Sender


class Label(NamedTuple):
    format: str
    pattern: str
    sender: Sender | None
    """None where an arrow or the bytes have to tell."""
    layer: Layer | None
    """None where the bytes have to tell."""
    style: Style
    whole: bool = True
    """False if a frame may go on under the next label."""
    fixed_size: bool = False
    """The tool reads so many bytes, whatever the frame: there is filler after it, or it is cut."""
    lead: bytes = b""
    """What the tool leaves out."""


def _pair(
    name: str, sent: str, received: str, layer: Layer | None, style: Style, *, whole_replies: bool = True
) -> list[Label]:
    return [
        Label(name, sent, "host", layer, style),
        Label(name, received, "device", layer, style, whole_replies),
    ]


def _libnfc(name: str, category: str, layer: Layer | None) -> list[Label]:
    before = rf"libnfc\.{category}\s+(?:- )?\s*" if category else ""
    return _pair(name, before + "TX:", before + "RX:", layer, PAIRS, whole_replies=False)


def _adafruit(sent: str, received: str, style: Style) -> list[Label]:
    return [
        each._replace(fixed_size=True) for each in _pair("adafruit", sent, received, "pn532-frame", style)
    ]


_TRANSPORT = r"nfc\.clf\.transport(?:\]|:| -)?\s*"
_BUFFER = r"[\s\[]*<Buffer"
_OLD_ADAFRUIT = rf" frame: 0x(?:b'|(?={HEX}{{10}}))"
_LISTED = r"\s*(?=[\s\[']*0x|\[|$)"
_STARTS_WITH_HEX = rf"(?=\s*(?:0[xX]{HEX}|{BYTE}++[hH]?(?![\w.]\w)(?!\w)))"
_ARROW = r"(?P<arrow><{1,3}|>{1,3}|[-=]{1,2}>|<[-=]{1,2})"

SKIPPED = Label(
    "",
    # Bytes that the same tool shows elsewhere too, or that never were an answer.
    r"nfc\.(?:clf|tag|dep|llcp)\b(?!\.transport)(?:(?!nfc\.clf\.transport).)*+"
    r"|Writing:\s*(?=\[|$)|Dump serial buffer:|[SCE] [BICZ][io]:\S+ \S+ \d+ [<>]",
    None,
    None,
    Style(re.compile(rf"(?:{HEX}|[\s,'\[\]x])*+(?!\w)|"), str),
)
TIMEOUT = Label("libnfc", r"libnfc\.bus\.uart\s+(?:- )?\s*Timeout!", "device", None, PAIRS)
RESET = Label("arrows", r"> RESET\b", None, None, PAIRS)
USBMON = Label(
    "usb",
    rf"{HEX}{{8,16}}\s+(?P<microseconds>\d{{1,12}})\s+[SC]\s+[BI](?P<way>[io]):(?P<address>(?:\d+:)?\d+):\d+"
    r"\s+-?\d+(?::\d+)?\s+(?P<size>\d{1,9})\s+=",
    None,
    None,
    WORDS,
    whole=False,
)
TSHARK = Label("usb", rf"0x(?P<endpoint>[08][1-9a-f])\s+(?={BYTE}:?{BYTE})", None, None, DOTTED, whole=False)
WIRESHARK = Label("usb", rf"^0000\s+(?=(?:{BYTE}\s+){{10}})", None, None, PAIRS, whole=False)
PCSCD_DRIVER = Label("pcscd", rf"(?P<driver_arrow>->|<-) (?P<lun>{HEX}{{6}})(?!\S)", None, "ccid", PAIRS)
OPENSC_REPLY = Label(
    "opensc", rf"Received \(SW1=0x(?P<sw1>{BYTE}), SW2=0x(?P<sw2>{BYTE})\):?", "device", "apdu", PAIRS
)
OPENSC_DEBUG = Label(
    "opensc", r"(?P<opensc_way>Outgoing|Incoming) APDU \((?P<count>\d{1,6}) bytes\):", None, "apdu", PAIRS
)
ARROW = Label(
    "arrows",
    rf"(?<![^\s:\]]){_ARROW}"
    rf"(?:\s*\[\]|\s*(?P<caption>UID|ATS|[Dd]ata|DATA) ?:|{_STARTS_WITH_HEX}|(?=\s+: |$))",
    None,
    None,
    LOOSE,
)
BARE = Label("hex", "", None, None, LOOSE)
BARE_FRAME = Label("hex", "(wrapped)", None, None, LOOSE)
RECORDED = Label("recording", "", None, None, PAIRS, whole=False)

LABELS = [
    TIMEOUT,
    *_libnfc("libnfc-spi", r"bus\.spi", "pn532-frame"),
    *(
        each._replace(fixed_size=True, whole=True)
        for each in _libnfc("libnfc-i2c", r"bus\.i2c", "pn532-frame")
    ),
    *_libnfc("libnfc", r"driver\.acr122_usb", "ccid"),
    *_libnfc("libnfc-pcsc", r"driver\.acr122_pcsc", "apdu"),
    *_libnfc("libnfc", r"driver\.pcsc", "apdu"),
    *_libnfc("libnfc", r"bus\.uart", None),
    *_pair(
        "libnfc",
        r"TX:(?=(?:\s+\S\S)*\s*$|\s+\S\S\s\S\S\s)",
        r"RX:(?=\s+\S\S(?!\S)|$)",
        None,
        PAIRS,
        whole_replies=False,
    ),
    *_pair("nfcpy", _TRANSPORT + ">>>(?: b')?", _TRANSPORT + "<<<(?: b')?", None, DENSE),
    SKIPPED,
    OPENSC_REPLY,
    OPENSC_DEBUG,
    *_pair("pcscd", "(?<!-)APDU:", "SW:", "apdu", PAIRS),
    PCSCD_DRIVER,
    Label("nfc-pcsc", f"(?:card inserted|atr:){_BUFFER}", "device", "atr", PAIRS),
    *_pair(
        "nfc-pcsc",
        f"transmitting(?: control)?{_BUFFER}",
        f"(?:transmit|control) response received{_BUFFER}",
        "apdu",
        PAIRS,
    ),
    Label("pcscd", "Card ATR:", "device", "atr", PAIRS),
    Label("arrows", r"(?:< OK:|(?:[<>]{1,3} ?)?ATR ?[:=])(?=\s*(?:0x)?3[BbFf])", "device", "atr", LOOSE),
    *_adafruit("Write" + _OLD_ADAFRUIT, "Read" + _OLD_ADAFRUIT, DENSE),
    *_adafruit(rf"(?:Write frame:{_LISTED}|Sending ?:\s*(?=0x))", rf"(?:Read frame|Reading):{_LISTED}", LIST),
    Label("opensc", "Sending:", "host", "apdu", PAIRS),
    Label("seeed", "[Ww]rite:", "host", "pn532", LOOSE, lead=b"\xd4"),
    Label("seeed", "read:", "device", "pn532", LOOSE, lead=b"\xd5"),
    Label("seeed", r"(?:Ack|Read):(?=\s+00?(?!\S))", "device", "pn532-frame", LOOSE, fixed_size=True),
    Label("esphome", "Writing data:", "host", "pn532-frame", DOTTED),
    Label("esphome", "Read data:", "device", "pn532-frame", DOTTED, fixed_size=True),
    Label("esphome", "(?:Header|Response) data:", "device", "pn532-frame", DOTTED, whole=False),
    USBMON,
    WIRESHARK,
    TSHARK,
    RESET,
    *_pair(
        "arrows",
        rf"(?i:sen[dt]|command|c-apdu|tx) ?[:=]>?{_STARTS_WITH_HEX}",
        rf"(?i:received?|recv|response|reply|answer|r-apdu|rx) ?[:=]>?{_STARTS_WITH_HEX}",
        None,
        LOOSE,
    ),
    ARROW,
]

# A label starts a word, but a sketch's own output can run straight into Sending, Reading or Write.
_ANY_LABEL = re.compile(
    r"(?:(?<!\w)(?=\S)|(?=[RSW][er]))(?:"
    + "|".join(f"(?P<_{index}>{label.pattern})" for index, label in enumerate(LABELS))
    + ")"
)
_BY_GROUP = {f"_{index}": label for index, label in enumerate(LABELS)}


def find_label(text: str, start: int) -> tuple[Label, re.Match[str]] | None:
    found = _ANY_LABEL.search(text, start)
    return (_BY_GROUP[found.lastgroup or ""], found) if found else None
