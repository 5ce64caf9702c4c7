"""nfcspec's own tag image: a kind and its options, in YAML. It holds any tag whole."""

from pathlib import Path

import msgspec

from nfcspec.errors import UsageError
from nfcspec.reference.tags import ReferenceTag, build_tag
from nfcspec.reference.tags.options import OptionError
from nfcspec.tagfiles.source import as_lines
from nfcspec.yamlfile import YamlFile

FORMAT = 1


class _Image(msgspec.Struct):
    format: int
    kind: str
    options: dict[str, str] = {}


def load(path: Path) -> ReferenceTag:
    file = YamlFile(path, _Image, version=FORMAT)
    try:
        return build_tag(file.content.kind.lower(), file.content.options)
    except OptionError as error:
        name = next((name for name in file.content.options if name.lower() == error.option), error.option)
        raise file.error(("options", name), str(error)) from None
    except UsageError as error:
        raise file.error(("kind",), str(error)) from None


def dump(tag: ReferenceTag) -> bytes:
    options = [f"  {name}: {value}".rstrip() for name, value in tag.image().items()]
    # The kind comes last, so that a file that was cut short is refused.
    heading = f"# An nfcspec tag image of a {tag.kind}"
    return as_lines([heading, f"format: {FORMAT}", "options:", *options, f"kind: {tag.kind}"])
