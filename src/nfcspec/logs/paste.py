"""Undoes what terminals, e-mail and Markdown do to a line."""

import re

_DAMAGED = re.compile(r"[^\t -%'-)+-Z\]-_a-~\[]|\[[0-9;]*m")
_COLOUR = re.compile(
    r"(?:\x1b|\^\[|\\e|\\033|\\x1b|#033|\u241b)\[[0-9;?]*[A-Za-z]|[\ufffd\u2190]?\[[0-9;]+m(?!s\])"
)
_BOLD = re.compile(r"(?<![\w*])\*\*([^\s*](?:[^*]*[^\s*])?)\*\*(?![\w*])")
_BOLD_MASKS = re.compile(r"[.:,']")
_ESCAPED = re.compile(r"\\([\[\]<>_*])")
_PLAIN = str.maketrans(
    {"`": None, "\u200b": None, "\0": None, "\u2026": "...", "\u2018": "'", "\u2019": "'"}
    | {"\u2192": "->", "\u2190": "<-", "\u00d7": "x"}
)
_ENTITIES = {"&gt;": ">", "&lt;": "<", "&nbsp;": " ", "&#39;": "'"}

_MARKERS = re.compile(r">[>\s]*")
_AFTER_ARROW = re.compile(
    r"(?:0[xX][0-9A-Fa-f]|(?:[0-9A-Fa-f]{2}|[Xx*]{2})+[hH]?(?:[\s,]|:\w\w:\w\w:|\.\.|$)"
    r"|RESET$|\(empty\)|(?:UID|ATS|[Dd]ata|DATA) ?:)"
)
_LOG_PREFIX = re.compile(r"\d+ ms |\d{8} (?!(?:[0-9A-Fa-f]{2})+\b)|\w+ \d+ [SCE] |0x\w\w\t|00\w0\s\s")


def clean(line: str) -> str:
    """`line` without colours, code marks, bold and HTML escapes."""
    if _DAMAGED.search(line):
        line = _ESCAPED.sub(r"\1", _COLOUR.sub("", line).translate(_PLAIN))
        line = _BOLD.sub(lambda bold: bold[0] if _BOLD_MASKS.match(bold[1]) else bold[1], line)
        for entity, character in _ENTITIES.items():
            line = line.replace(entity, character)
    return line.strip()


class Unquoter:
    """Takes quote markers off. Before hex, `>` may be an arrow, so the lines above decide."""

    def __init__(self) -> None:
        self._depth = 0

    def __call__(self, line: str) -> str:
        if not line.startswith(">"):
            # A wrapped remainder may have lost its marker, and the quote goes on after it.
            if self._depth and not _AFTER_ARROW.match(line):
                self._depth = 0
            return line
        found = _MARKERS.match(line)
        assert found
        markers, rest = found[0], line[found.end() :]
        count = markers.count(">")
        if self._depth and count == self._depth and not _starts_log_line(rest):
            return rest
        if rest and (_starts_log_line(rest) or not _AFTER_ARROW.match(rest)):
            self._depth = count
            return rest
        if not 0 < self._depth < count:
            self._depth = count - len(markers.split()[-1])
        return f"{'>' * (count - self._depth)} {rest}".rstrip()


def _starts_log_line(text: str) -> bool:
    return bool(_LOG_PREFIX.match(text))
