"""Draw the cards: pages, edge tabs, bookmarks and links."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from io import BytesIO

from reportlab.lib.pagesizes import A4, A5
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from fiche112.language import LANGUAGES
from fiche112.reports.cards.blocks import Card
from fiche112.reports.cards.deck import Order, all_cards, chosen_cards
from fiche112.reports.cards.pages import HEIGHT, INNER, OUTER, TOP, WIDTH, Page, Typesetter
from fiche112.reports.cards.strips import (
    LEADING,
    NARROW,
    WHITE,
    Box,
    PageOf,
    Shape,
    Words,
    width_of,
)
from fiche112.reports.typesetting import BOLD, PDF_LOCK, REGULAR, register_fonts

# Told the share of the work that is done, from 0 to 1.
Progress = Callable[[float], None]

_PAPER = {"A4": A4, "A5": A5}
_TAB_DEPTH, _TAB_SIZE = 11.5 * mm, 11
_OUTLINES = {
    "octagon": ((0.3, 0), (0.7, 0), (1, 0.3), (1, 0.7), (0.7, 1), (0.3, 1), (0, 0.7), (0, 0.3)),
    "triangle": ((0.5, 0), (1, 1), (0, 1)),
    "diamond": ((0.5, 0), (1, 0.5), (0.5, 1), (0, 0.5)),
    "square": ((0.08, 0.08), (0.92, 0.08), (0.92, 0.92), (0.08, 0.92)),
}


def cards_pdf(order: Order, progress: Progress = lambda done: None) -> bytes:
    """The same order gives the same bytes. Each language is a set of its own, numbered from 1."""
    imprint, output = order.imprint, BytesIO()
    with PDF_LOCK:
        register_fonts()
        canvas = Canvas(
            output,
            _PAPER[order.paper],
            invariant=True,
            initialFontName=REGULAR,  # type: ignore[arg-type]
            lang=order.languages[0],
        )
        canvas.setTitle(f"{imprint.protocol.about.title[order.languages[0]]} · {imprint.number}")
        canvas.setAuthor("fiche112")
        canvas.setDateFormatter(lambda *now: f"D:{imprint.date:%Y%m%d}000000Z")
        canvas.setViewerPreference("Duplex", "DuplexFlipLongEdge")
        canvas.showOutline()
        for at, lang in enumerate(order.languages):
            for done in _draw_set(canvas, order, lang):
                progress((at + done) / len(order.languages))
        canvas.save()
    return output.getvalue()


def _draw_set(canvas: Canvas, order: Order, lang: str) -> Iterator[float]:
    whole = all_cards(order.imprint.protocol, lang)
    cards = chosen_cards(order, whole, lang)
    setter, pages = Typesetter(order.imprint, lang, order.paper), []
    for at, card in enumerate(cards, 1):
        pages += setter.pages(card)
        yield 0.5 * at / len(cards)
    numbers: dict[str, int] = {}
    for number, page in enumerate(pages, 1):
        for key in (page.card.key, *(anchor[0] for anchor in page.anchors)):
            numbers.setdefault(key, number)
    pen, depth = _Pen(canvas, lang, numbers), int(len(order.languages) > 1)
    if depth:
        canvas.bookmarkPage(lang)
        canvas.addOutlineEntry(LANGUAGES.get(lang, lang), lang)
    for number, page in enumerate(pages, 1):
        scale = _PAPER[order.paper][0] / WIDTH
        canvas.scale(scale, scale)
        pen.bookmarks(page, number, depth, scale)
        pen.tab(page.card, whole, front=number % 2 == 1)
        canvas.translate(INNER if number % 2 else OUTER, 0)
        pen.draw(page, setter.page_number(number, len(pages)))
        canvas.showPage()
        yield 0.5 + 0.5 * number / len(pages)


class _Pen:
    def __init__(self, canvas: Canvas, lang: str, numbers: Mapping[str, int]) -> None:
        self.canvas, self.lang, self.numbers = canvas, lang, numbers

    def bookmarks(self, page: Page, number: int, depth: int, scale: float) -> None:
        canvas, card = self.canvas, page.card
        if self.numbers[card.key] == number:
            canvas.bookmarkPage(f"{self.lang}-{card.key}")
            name = f"{card.code} {card.title}" if card.kind in ("fiche", "script") else card.title
            canvas.addOutlineEntry(name, f"{self.lang}-{card.key}", depth, closed=True)
        for key, title, y in page.anchors:
            canvas.bookmarkPage(f"{self.lang}-{key}", "XYZ", left=0, top=(HEIGHT - y) * scale)
            canvas.addOutlineEntry(title, f"{self.lang}-{key}", depth + 1)

    def tab(self, card: Card, whole: Sequence[Card], front: bool) -> None:
        """On the outer edge, at the place the card has in the whole set, so a reprint lines up."""
        canvas, room = self.canvas, HEIGHT - 2 * TOP
        longest = max(width_of(each.code, _TAB_SIZE, True) for each in (card, *whole))
        slots = max(1, int(room // (longest + 18)))
        place = next((at for at, each in enumerate(whole) if each.key == card.key), 0) % slots
        length = room / slots
        canvas.saveState()
        canvas.translate(WIDTH if front else 0, HEIGHT - TOP - (place + 0.5) * length)
        canvas.rotate(-90 if front else 90)
        canvas.setFillGray(0 if card.kind == "fiche" else 0.36)
        canvas.roundRect(-length / 2, -_TAB_DEPTH, length, _TAB_DEPTH + 5, 4, stroke=0, fill=1)
        x = -width_of(card.code, _TAB_SIZE, True) / 2
        self._write([(x, HEIGHT, Words(0, _TAB_DEPTH - 16.5, card.code, _TAB_SIZE, True, WHITE))])
        canvas.restoreState()

    def draw(self, page: Page, number: Words) -> None:
        words = []
        for x, y, marks in page.placed:
            for mark in marks:
                if isinstance(mark, Box):
                    self._box(mark, x, y)
                elif isinstance(mark, Shape):
                    self._shape(mark, x, y)
                elif isinstance(mark, PageOf):
                    text = f"p. {self.numbers[mark.link]}" if mark.link in self.numbers else ""
                    left = mark.x - width_of(text, mark.size)
                    words.append((x, y, Words(left, mark.y, text, mark.size, link=mark.link)))
                else:
                    words.append((x, y, mark))
        self._write([*words, (0, 0, number)])

    def _write(self, words: Sequence[tuple[float, float, Words]]) -> None:
        text, font, grey = self.canvas.beginText(), None, None
        text.setHorizScale(NARROW * 100)
        for x, y, each in words:
            left, top = x + each.x, HEIGHT - y - each.y
            if font != (each.bold, each.size):
                font = (each.bold, each.size)
                text.setFont(BOLD if each.bold else REGULAR, each.size)
            if grey != each.grey:
                grey = each.grey
                text.setFillGray(grey)
            text.setTextOrigin(left, top - each.size * 0.96)
            text.textLine(each.text)
            if each.link in self.numbers:
                right = left + width_of(each.text, each.size, each.bold)
                area = (left, top - each.size * LEADING, right, top)
                self.canvas.linkRect("", f"{self.lang}-{each.link}", area, relative=1)
        self.canvas.drawText(text)

    def _box(self, box: Box, x: float, y: float) -> None:
        canvas = self.canvas
        area = (x + box.x, HEIGHT - y - box.y - box.height, box.width, box.height)
        if box.fill is not None:
            canvas.setFillGray(box.fill)
            canvas.rect(*area, stroke=0, fill=1)
        if box.stroke:
            canvas.setLineWidth(box.stroke)
            canvas.setDash([2, 1.5] if box.dashed else [])
            canvas.rect(*area)

    def _shape(self, shape: Shape, x: float, y: float) -> None:
        canvas, left, top, size = self.canvas, x + shape.x, HEIGHT - y - shape.y, shape.size
        if shape.name not in _OUTLINES:
            canvas.setLineWidth(size / 6)
            canvas.setDash([])
            canvas.setStrokeGray(shape.grey)
            canvas.circle(left + size / 2, top - size / 2, size * 0.42)
            canvas.setStrokeGray(0)
            return
        first, *rest = ((left + a * size, top - b * size) for a, b in _OUTLINES[shape.name])
        path = canvas.beginPath()
        path.moveTo(*first)
        for corner in rest:
            path.lineTo(*corner)
        path.close()
        canvas.setFillGray(shape.grey)
        canvas.drawPath(path, stroke=0, fill=1)
