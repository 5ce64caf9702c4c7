"""Tags as users name them: a kind with options, or a file."""

from nfcspec.reference.tags import ReferenceTag, build_tag
from nfcspec.tagfiles.typed import split_options


def load_tag(text: str) -> ReferenceTag:
    kind, _, rest = text.partition(",")
    return build_tag(kind.strip().lower(), split_options(rest))
