"""Type, tables and pages of the PDF, on ReportLab. Text gets in only through `plain`, `bold` and `code`."""

import io
import lzma
import unicodedata
from collections.abc import Sequence
from functools import cache
from html import escape
from itertools import groupby
from typing import Any

from reportlab.lib.colors import HexColor
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import BaseDocTemplate, Frame, LongTable, PageTemplate, Paragraph

from nfcspec import __version__
from nfcspec.files import suite_root
from nfcspec.terminal import printable

MARGIN = 54
WIDTH = A4[0] - 2 * MARGIN
QUIET, LINE, SHADE = "#566070", "#D5DAE1", "#F1F3F6"
TONES = {
    "pass": "#176B45",
    "conformant": "#176B45",
    "fail": "#B42318",
    "not-conformant": "#B42318",
    "deviation": "#855300",
    "incomplete": "#855300",
    "inconclusive": "#1D5C94",
    "skipped": QUIET,
    "error": "#83299E",
}
_FONTS = {
    "Text": "DejaVuSansCondensed",
    "Bold": "DejaVuSansCondensed-Bold",
    "Code": "DejaVuSansMono",
    "Chinese": "DroidSansFallbackFull",
}
_LONGEST_TEXT = 3000
_ROWS_AT_ONCE = 400

Flowable = Any


def _style(name: str, size: float, before: float = 0, after: float = 0, **more: Any) -> tuple[str, Any]:
    font = "Bold" if name in ("title", "chapter", "heading") else "Text"
    shape = {"fontSize": size, "leading": size * 1.35, "spaceBefore": before, "spaceAfter": after}
    return name, ParagraphStyle(name, fontName=font, textColor=HexColor("#1C2330"), **shape, **more)


_STYLES = dict(
    [
        _style("title", 24, 4, 14),
        _style("large", 15, 6, 4),
        _style("chapter", 15, 20, 6),
        _style("heading", 10.5, 12, 3),
        _style("body", 9.5, 2, 4),
        _style("notice", 9.5, 10, 12, backColor=HexColor("#FBF3E2"), borderPadding=5),
        _style("cell", 8.5),
    ]
)


@cache
def _font(name: str) -> Any:
    packed = suite_root() / "reports" / "templates" / "fonts" / f"{_FONTS[name]}.ttf.xz"
    font = TTFont(name, io.BytesIO(lzma.decompress(packed.read_bytes())))
    pdfmetrics.registerFont(font)
    return font


def _set_in(font: str, text: str) -> str:
    """Markup for `text`. A character that no font has is spelt as an escape, never dropped."""
    text = unicodedata.normalize("NFC", printable(text))
    if len(text) > _LONGEST_TEXT:
        text = text[:_LONGEST_TEXT] + " ... (the rest is in results.json)"
    _font(font)

    def font_for(character: str) -> str | None:
        if character.isascii():
            return font
        return next(
            (f for f in (font, "Text", "Chinese") if ord(character) in _font(f).face.charToGlyph), None
        )

    runs = [(font, text)] if text.isascii() else [(f, "".join(run)) for f, run in groupby(text, font_for)]
    markup = "".join(
        f'<font name="{f or font}">{escape(run if f else ascii(run)[1:-1])}</font>' for f, run in runs
    )
    return markup.replace("\n", "<br/>")


def plain(text: str, colour: str = "") -> str:
    return _coloured(_set_in("Text", text), colour)


def bold(text: str, colour: str = "") -> str:
    return _coloured(_set_in("Bold", text), colour)


def code(text: str, marked: bool = False) -> str:
    markup = _set_in("Code", text)
    return f'<font color="{TONES["fail"]}" backColor="#FBE3E0"><u>{markup}</u></font>' if marked else markup


def small(text: str) -> str:
    return f'<font size="7">{plain(text, QUIET)}</font>'


def _coloured(markup: str, colour: str) -> str:
    return f'<font color="{colour}">{markup}</font>' if colour else markup


def paragraph(markup: str, style: str = "body") -> Flowable:
    _font("Text"), _font("Bold")
    return Paragraph(markup, _STYLES[style])


def table(
    header: Sequence[str], rows: Sequence[Sequence[Any]], shares: Sequence[float], shaded: bool = False
) -> list[Flowable]:
    """`rows` hold markup or drawings; `header` is plain text, and repeats on each page."""
    rules: list[tuple[Any, ...]] = [
        ("FONTNAME", (0, 0), (-1, -1), "Text"),
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("TOPPADDING", (0, 0), (-1, -1), 2),
        ("BOTTOMPADDING", (0, 0), (-1, -1), 2),
        ("LEFTPADDING", (0, 0), (0, -1), 6 if shaded else 0),
        ("BACKGROUND", (0, 0), (-1, -1), HexColor(SHADE))
        if shaded
        else ("LINEBELOW", (0, 0), (-1, -1), 0.4, HexColor(LINE)),
    ]
    top = [[bold(name, QUIET) for name in header]] if header else []
    widths = [WIDTH * share / sum(shares) for share in shares]
    tables = []
    # ReportLab measures what is left of a table again on every page, so a long one goes in parts.
    for start in range(0, len(rows), _ROWS_AT_ONCE):
        part = [*top, *rows[start : start + _ROWS_AT_ONCE]]
        cells = [[paragraph(cell, "cell") if isinstance(cell, str) else cell for cell in row] for row in part]
        towering = any(_towers(cell, width) for row in part for cell, width in zip(row, widths, strict=True))
        shape = {"repeatRows": len(top), "splitInRow": int(towering), "spaceBefore": 3, "spaceAfter": 5}
        tables.append(LongTable(cells, widths, style=rules, **shape))
    return tables


def _towers(cell: Any, width: float) -> bool:
    """Whether a cell may not fit on a page. Only then is a row broken."""
    if not isinstance(cell, str) or (len(cell) < 300 and cell.count("<br/>") < 20):
        return False
    return bool(paragraph(cell, "cell").wrap(width - 12, A4[1])[1] > A4[1] / 2)


class _Document(BaseDocTemplate):  # type: ignore[misc]
    def afterFlowable(self, flowable: Flowable) -> None:
        if isinstance(flowable, Paragraph) and flowable.style.name == "chapter":
            title = flowable.getPlainText()
            self.canv.bookmarkPage(title)
            self.canv.addOutlineEntry(title, title)


class _CountingCanvas(Canvas):  # type: ignore[misc]
    def save(self) -> None:
        """The number of pages is known only now, so each page refers to a form that holds it."""
        self.beginForm("pages")
        self.setFont("Text", 8)
        self.drawString(0, 0, str(self.getPageNumber() - 1))
        self.endForm()
        super().save()


def build(story: list[Flowable], title: str, footer: str) -> bytes:
    def draw_footer(canvas: Any, _: Any) -> None:
        line = paragraph(plain(footer, QUIET), "cell")
        line.drawOn(canvas, MARGIN, 40 - line.wrap(WIDTH - 80, 30)[1])
        canvas.saveState()
        canvas.setFillColor(HexColor(QUIET))
        canvas.setFont("Text", 8)
        canvas.translate(MARGIN + WIDTH - 12, 31.5)
        canvas.drawRightString(0, 0, f"Page {canvas.getPageNumber()} of ")
        canvas.doForm("pages")
        canvas.restoreState()

    output = io.BytesIO()
    frame = Frame(MARGIN, MARGIN, WIDTH, A4[1] - 2 * MARGIN, 0, 0, 0, 0)
    document = _Document(
        output,
        pagesize=A4,
        pageTemplates=[PageTemplate(frames=[frame], onPageEnd=draw_footer)],
        title=printable(title),
        author="",
        subject="",
        creator=f"nfcspec {__version__}",
        lang="en",
        initialFontName="Text",
    )
    document.build(story, canvasmaker=_CountingCanvas)
    return output.getvalue()
