"""The options that follow a tag's kind or file on a command line."""

import re

from nfcspec.errors import UsageError

_NAME = r"\s*([A-Za-z][\w.?*-]*)\s*="
# Text and URLs have commas and equals signs of their own, so only these names end the value of `ndef`.
_AFTER_TEXT = re.compile(
    r",\s*(uid|atqa|sak|ats|atqb|attrib|afi|pmm|system|hr|random|challenge|wtx|version|production|signature"
    r"|counter|failures|password|pack|key|aes|echo|apdus|function|ndef|message|configuration|default-key|used"
    r"|container|ndef-file|(block|page|file)\d+|(apdu|app|key|file|data)\.[0-9a-f?*.]+)=",
    re.IGNORECASE,
)
_AFTER_HEX = re.compile("," + _NAME)


def split_options(text: str) -> dict[str, str]:
    """Reads `uid=04,A1,B2,C3,ndef=Hello, world`: a comma ends a value only before the next name."""
    options: dict[str, str] = {}
    while text.strip(", "):
        named = re.match(_NAME, text)
        if not named:
            raise UsageError(f"a tag's option is written NAME=VALUE, not {text.partition(',')[0]!r}")
        name = named[1].lower()
        if name in options:
            raise UsageError(f"the tag's option {name!r} is given twice")
        following = (_AFTER_TEXT if name == "ndef" else _AFTER_HEX).search(text, named.end())
        end = following.start() if following else len(text)
        options[name], text = text[named.end() : end], text[end + 1 :]
    return options
