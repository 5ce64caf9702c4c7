"""The shape of a specification file. The JSON Schema and the loader's messages come from these types.

Wherever a list is wanted, one value will do. A `source` is a key of the document's `sections`.
"""

from typing import Literal

from msgspec import Struct, field

from nfcspec.models import Basis, Risk

FORMAT = 1


class Shape(Struct, kw_only=True, omit_defaults=True, forbid_unknown_fields=True):
    pass


class Section(Shape, kw_only=True):
    title: str
    cite: str = ""
    """How reports cite it, if not by its key."""
    none: str = ""
    """Why it holds nothing to check."""


class Table(Shape, kw_only=True):
    """A table or figure of the document, with the items that transcribe it or the reason for none."""

    title: str
    items: list[str] = []
    none: str = ""


class Heading(Shape, kw_only=True):
    id: str
    title: str
    cite: str = ""
    """The document's short name in citations."""
    models: list[str] = []
    """The models that a user's document binds. Empty: all."""
    note: str = ""
    """Said in the report of every device that it binds."""


class Include(Shape, kw_only=True):
    file: str
    values: dict[str, str] = field(default_factory=dict, name="with")
    """What each `$name` in the included file stands for."""


class Erratum(Shape, kw_only=True):
    source: str
    problem: str
    reading: str
    open: bool = False
    """The reading is a guess, so what rests on it is `assumed`."""


class Scope(Shape, kw_only=True):
    firmware: str = ""
    """The versions that have it: `103+`, `100-102` or `103`."""
    only: list[str] = []
    """The models that have it, of those that the document binds."""


class Setup(Scope, kw_only=True):
    """The state from which a generated scenario starts."""

    tag: str = ""
    """A tag kind, a family such as `classic`, or `none` for an empty field."""
    samples: dict[str, str] = {}
    """The options of a reference's tag."""
    reference: dict[str, str] = {}
    """The options of a reference reader."""
    given: list[str] = []
    bench: str = ""
    """Why no host can provoke it."""
    risk: list[Risk] = []
    uses_up_tag: bool = False
    in_reader: bool = False
    """A PN532 scenario that also runs inside each ACR122."""


class Trial(Setup, kw_only=True):
    """One way to make a device give an answer."""

    name: str = ""
    send: str = ""
    """A pattern, or a command's name. By default the command itself, with its sample values."""
    reply: str = ""
    steps: list[str] = []
    """Whole Gherkin steps, in place of `send` and `reply`."""
    then: list[str] = []
    basis: Basis = "datasheet"
    erratum: list[str] = []


class FieldSpec(Shape, kw_only=True):
    about: str = ""
    range: str = ""
    """The legal values of a one-byte field: `00-03` or `60/61`."""
    sample: str = ""
    names: dict[str, str] = {}
    bits: dict[str, str] = {}
    """Bit number to the meaning of a set bit."""
    errors: bool = False
    """Its low six bits are a code from the error table."""
    text: bool = False
    """It is ASCII."""
    secret: bool = False
    """A key."""
    bounds: list[str] | None = None
    """The legal values to try. By default the ends of each stretch of `range`."""
    outside: str = ""
    """The reply to the values just outside `range`."""
    outside_basis: Basis = "assumed"


class ReplyForm(Shape, kw_only=True):
    layout: str
    when: dict[str, str] = {}
    """Request fields, and the values for which the reply has this layout."""


class Status(Shape, kw_only=True):
    word: str
    meaning: str
    cause: Trial | None = None
    """By default the command's own trial, for the first status."""


class Command(Scope, kw_only=True):
    name: str
    source: str
    request: str
    reply: list[str | ReplyForm] = []
    """The layouts of the reply, without its status word."""
    layer: Literal["apdu", "chip", "frame"] = "apdu"
    """`frame` is a serial reader's header and data. A request that starts with D4 is always `chip`."""
    about: str = ""
    fields: dict[str, FieldSpec] = {}
    statuses: dict[str, Status] = {}
    carries: str = ""
    """The field, of request or reply, that holds a PN532 command or its answer."""
    risk: Literal["none", "writes", "irreversible", "hardware", "depends"] = "none"
    """`depends`: on its bytes and on the tag, as the safety gate judges them."""
    erratum: list[str] = []
    trial: Trial | None = None
    """A state in which it succeeds. Status words and bounds are tried from there."""
    refusals: dict[str, Trial] = {}
    """The document's syntax-error conditions, each with a request that meets it."""


class ErrorCode(Shape, kw_only=True):
    meaning: str
    source: str
    printed: str = ""
    erratum: list[str] = []
    cause: Trial | None = None


class Frame(Shape, kw_only=True):
    name: str
    source: str
    layout: str
    kind: Literal["frame", "status-frame"] = "frame"
    erratum: list[str] = []


class Rule(Scope, kw_only=True):
    """What the prose demands. Written features check it."""

    text: str
    source: str
    erratum: list[str] = []


class Printed(Shape, kw_only=True):
    send: str = ""
    reply: str = ""


class Exchange(Shape, kw_only=True):
    send: str = ""
    """A pattern, `HEADER | DATA` on a serial reader, or the word `atr`."""
    frame: str = ""
    """Whole frames to send, in place of `send`. The reply is then whole frames too."""
    listens: int = 0
    """With `frame`: the reply is all that comes in so many milliseconds."""
    reply: str
    printed: Printed | None = None
    """What the document prints, where that is wrong."""
    erratum: list[str] = []
    derived: str = ""
    """Why bytes here are not the document's own: it elides, invents or omits them."""
    basis: Basis = "datasheet"
    before: list[str] = []
    provided: list[str] = []
    """Steps between the request and the comparison, which may find the scenario inconclusive."""
    then: list[str] = []


class Example(Setup, kw_only=True):
    name: str
    source: str
    url: list[str] = []
    """Where a capture comes from."""
    exchanges: dict[str, Exchange]


class Outcome(Shape, kw_only=True):
    """What a reader makes of something that its chip does."""

    reply: str
    source: str
    basis: Basis = "datasheet"
    erratum: list[str] = []


class Variant(Scope, kw_only=True):
    """Another reply that devices may give. It is read as `means`, and then compared as usual."""

    about: str
    request: str
    reply: str
    means: str
    verdict: Literal["pass", "deviation"] = "pass"
    source: str
    erratum: list[str] = []
    url: list[str] = []


class Content(Shape, kw_only=True):
    sections: dict[str, Section] = {}
    tables: dict[str, Table] = {}
    errata: dict[str, Erratum] = {}
    commands: dict[str, Command] = {}
    error_codes: dict[str, ErrorCode] = {}
    frames: dict[str, Frame] = {}
    rules: dict[str, Rule] = {}
    examples: dict[str, Example] = {}
    outcomes: dict[str, Outcome] = {}
    variants: dict[str, Variant] = {}
    left_out: dict[str, str] = {}
    """Captures or examples that cannot become a scenario, each with the reason."""


class SpecFile(Content, kw_only=True):
    """A specification file of nfcspec."""

    format: int
    document: Heading | str | None = None
    """A new document, or the id of a bundled one to add to. By default the folder's or the file's name."""
    include: list[Include] = []
