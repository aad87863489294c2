"""A report as a PDF."""

from collections.abc import Iterator
from io import BytesIO

from reportlab.lib import colors
from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import (
    BaseDocTemplate,
    CondPageBreak,
    Flowable,
    KeepTogether,
    Paragraph,
    SimpleDocTemplate,
    Spacer,
    Table,
)

from fiche112.reports.model import Report
from fiche112.reports.outline import Outline, Section, outline
from fiche112.reports.typesetting import PDF_LOCK, REGULAR, markup, printable, style

_MARGIN = 18 * mm
# The frame pads its content by 6 points on each side.
_WIDTH = A4[0] - 2 * _MARGIN - 12
_LABEL = 42 * mm
# A table row cannot break across pages, so long text is cut into rows of about this size,
# which fits a page even in the font's widest character.
_ROW_CHARACTERS = 1_000


def report_pdf(report: Report) -> bytes:
    content, output = outline(report), BytesIO()

    def footer(canvas: Canvas, document: BaseDocTemplate) -> None:
        text = Paragraph(markup(content.footer), style(7.5, textColor=colors.dimgrey))
        text.wrapOn(canvas, _WIDTH - 12 * mm, _MARGIN)
        text.drawOn(canvas, _MARGIN + 6, 9 * mm)
        canvas.setFont(REGULAR, 8)
        canvas.drawRightString(A4[0] - _MARGIN - 6, 10 * mm, str(canvas.getPageNumber()))

    def later_page(canvas: Canvas, document: BaseDocTemplate) -> None:
        footer(canvas, document)
        heading = printable(f"{content.title} · {content.reference}")
        canvas.drawString(_MARGIN + 6, A4[1] - 10 * mm, heading)

    with PDF_LOCK:
        SimpleDocTemplate(
            output,
            pagesize=A4,
            leftMargin=_MARGIN,
            rightMargin=_MARGIN,
            topMargin=14 * mm,
            bottomMargin=20 * mm,
            title=content.title,
            author="fiche112",
            lang=report.lang,
        ).build(list(_story(content)), onFirstPage=footer, onLaterPages=later_page)
    return output.getvalue()


def _story(content: Outline) -> Iterator[Flowable]:
    yield Paragraph(markup(content.title), style(17, bold=True, spaceAfter=6))
    yield Table(
        [[Paragraph(markup(content.level), style(14, bold=True))]],
        colWidths=[_WIDTH],
        style=[
            ("BOX", (0, 0), (-1, -1), 1.8, colors.black),
            ("TOPPADDING", (0, 0), (-1, -1), 7),
            ("BOTTOMPADDING", (0, 0), (-1, -1), 8),
        ],
    )
    for section in content.sections:
        yield CondPageBreak(30 * mm)
        yield _heading(section.heading)
        yield _table(section)
    advice: list[Flowable] = [
        Spacer(0, 14),
        Paragraph(markup(content.advice_title), style(15, bold=True, spaceAfter=4)),
    ]
    item = style(10.5, leftIndent=14, spaceAfter=3)
    for section in content.advice:
        advice += [_heading(section.heading)] if section.heading else []
        advice += [Paragraph(markup(text), item, bulletText="•") for text in section.items]
    yield KeepTogether(advice)


def _heading(text: str) -> Paragraph:
    return Paragraph(markup(text), style(11.5, bold=True, spaceBefore=11, spaceAfter=3))


def _pieces(text: str) -> Iterator[str]:
    # Measured as printed: a character that the font lacks takes eight or nine places.
    for line in printable(text).splitlines():
        while len(line) > _ROW_CHARACTERS:
            cut = line.rfind(" ", 1, _ROW_CHARACTERS) + 1 or _ROW_CHARACTERS
            yield line[:cut]
            line = line[cut:]
        if line.strip():
            yield line


def _table(section: Section) -> Table:
    label_style, text_style = style(9, textColor=colors.HexColor("#444444")), style(9.5)
    rows: list[list[Flowable | str]] = []
    rules = []
    for label, text in section.lines:
        rules.append(("LINEABOVE", (0, len(rows)), (-1, len(rows)), 0.3, colors.lightgrey))
        for index, piece in enumerate(list(_pieces(text)) or [""]):
            first = Paragraph(markup(label), label_style) if index == 0 else ""
            rows.append([first, Paragraph(markup(piece), text_style)])
    return Table(
        rows,
        colWidths=[_LABEL, _WIDTH - _LABEL],
        style=[
            ("VALIGN", (0, 0), (-1, -1), "TOP"),
            ("LEFTPADDING", (0, 0), (0, -1), 0),
            ("TOPPADDING", (0, 0), (-1, -1), 1.5),
            ("BOTTOMPADDING", (0, 0), (-1, -1), 1.5),
            *rules,
        ],
    )
