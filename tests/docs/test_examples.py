"""Each page is followed from its first example to its last, and must give what it promises."""

import csv
import doctest
import re
import shlex
from contextlib import closing
from pathlib import Path

import pytest
from openpyxl import load_workbook
from psycopg.conninfo import make_conninfo
from pypdf import PdfReader
from sqlalchemy import make_url

from fiche112 import search
from fiche112.centre import Centre
from fiche112.cli import build_parser
from fiche112.protocol import loader, parse_set, shipped_set
from fiche112.protocol.documents import parse_document
from fiche112.releases import Library, library
from fiche112.settings import Settings, load_settings
from fiche112.triage.checks import check_set
from fiche112.workbench.drafts import Drafts
from fiche112.workbench.exchange import conditions
from fiche112.workbench.exchange.notes import Place
from tests.docs.manual import NOT_RUN, PAGES, ROOT, commands, examples, to_run
from tests.docs.reader import Reader
from tests.records.desks import PASSWORD, Desk
from tests.workbench import small_set

# The small set under the default name, with a fiche 011: for pages that work on any release.
SMALL = {
    path.replace("010", "011"): text.replace("id: small", "id: be").replace('"010', '"011')
    for path, text in small_set.FILES.items()
}


@pytest.fixture(scope="module")
def robot():
    """Building it takes seconds. While it is held, every release of the Belgian set shares it."""
    return Library().current().robot


def small_centre(reader, folder="data"):
    reader.patch.setattr(library, "shipped_ids", list)
    centre = Centre(Path(folder))
    centre.library.publish(parse_set(SMALL), expected=0, author="")
    return closing(centre)


def take_call(centre, call_id, fiche, day):
    desk, at = Desk(centre), f"{day}T12:00:00+02:00"
    desk.call({"type": "fiche_opened", "fiche": fiche, "at": at}, id=call_id)


def pdf_text(name):
    return " ".join(page.extract_text() for page in PdfReader(name).pages)


def api(reader, request):
    """They need a browser as well, so tests/use/test_openapi.py runs them."""
    text = (ROOT / "tests/use/test_openapi.py").read_text("utf-8")
    assert "def test_the_manual_runs" in text
    run_there = re.findall(r"```python\n(.*?)```", reader.page.read_text("utf-8"), re.S)
    assert [reader.take("python").text for _ in run_there] == run_there


def architecture(reader, request):
    session = doctest.DocTestParser().get_doctest(reader.take("python").text, {}, "", None, 0)
    result = doctest.DocTestRunner().run(session)
    assert result.attempted and not result.failed


def cards(reader, request):
    with small_centre(reader):
        reader.shell()
    assert "Hoofdpijn" in pdf_text("cards.pdf") and "Rugpijn" in pdf_text("cards.pdf")
    assert "Hoofdpijn" in Path("offline.html").read_text("utf-8")


def deployment(reader, request):
    data = Path("var/lib/fiche112")
    reader.save("toml", data / "settings.toml")
    assert load_settings(data) == Settings(retention_days=3650, proxy="127.0.0.1", processes=2)
    with small_centre(reader, data) as centre:
        *_, token = reader.shell(typed=PASSWORD)
        centre.refresh()
        desk = Desk(centre)
        assert desk.post("/api/v1/calls", json={}).status_code == 401
        bearer = {"Authorization": f"Bearer {token.strip()}"}
        assert desk.post("/api/v1/calls", json={}, headers=bearer).status_code == 200
        assert desk.sign_in("admin").location.startswith("/admin")

        reader.save("toml", "other/settings.toml")
        url = make_url(load_settings(Path("other")).database)
        assert make_conninfo(**url.query) and url.database == url.username == "fiche112"

        Path("backups").mkdir()
        *_, verdict = reader.shell()
    assert verdict.startswith("1 calls") and verdict.endswith("no problem(s)\n")
    with closing(Centre(Path("var/lib/fiche112-restored"))) as restored:
        assert [user.name for user in restored.accounts.users()] == ["admin"]


def exchange(reader, request):
    with small_centre(reader) as centre:
        drafts = Drafts.of(centre)
        third = [drafts.create("be", "An") for _ in range(3)][-1]
        reader.shell()
        assert loader.load_set(Path("be-yaml")).digest == parse_set(SMALL).digest
        assert 'msgstr "Céphalée"' in Path("fr.po").read_text("utf-8")

        book = load_workbook("rules.xlsx")
        [cell] = (cell for row in book.worksheets[1] for cell in row if cell.value == "Matig")
        cell.value = "Draaglijk"
        book.save("rules.xlsx")
        trial, real = reader.shell()
        assert "Draaglijk" in trial and "nothing was saved" in trial
        assert "saved in draft 3" in real
        assert drafts.get(3).version == third.version + 1
        assert "Draaglijk" in drafts.get(3).files["fiches/011.yaml"]

    place, text = Place("rules.xlsx"), reader.take("text").text
    conditions.check(place, text, conditions.read(place, text), request.getfixturevalue("be"))


def protocol_format(reader, request):
    be, shown = request.getfixturevalue("be"), reader.take("yaml").text
    path = be.paths["011"]
    [case] = parse_document("", shown).data["cases"]
    assert case in parse_document("", be.files[path]).data["cases"]
    assert check_set(be, path) == []


def records(reader, request):
    request.getfixturevalue("robot")
    with small_centre(reader) as centre:
        take_call(centre, "CALL_ID", "011", "2026-10-31")
        take_call(centre, "other-fiche", "020", "2026-10-15")
        take_call(centre, "too-early", "011", "2026-09-30")
    reader.shell()
    assert "Hoofdpijn" in pdf_text("call.pdf")
    with Path("october.csv").open(encoding="utf-8-sig", newline="") as file:
        [_, row] = csv.reader(file, delimiter=";")
    assert "011 Hoofdpijn" in row

    reader.patch.setattr(library, "shipped_ids", lambda: ["be"])
    reader.visits = {"/calls": None}
    made, served = reader.shell()
    assert "Wrote 200 fictional calls" in made and "demo-data" in served
    assert "Demostad" in reader.visits["/calls"]


def search_page(reader, request):
    robot, build = request.getfixturevalue("robot"), search.Robot
    reader.patch.setattr(search, "Robot", lambda p: robot if p is shipped_set("be") else build(p))
    reader.console()

    other = small_set.BACK.replace("020", "003")
    files = SMALL | {"fiches/003.yaml": other, "lexicon/011.yaml": reader.take("yaml").text}
    taught, untaught = build(parse_set(files)), build(parse_set(SMALL))
    for text, lang in (("attaque aan het hart", "nl"), ("infarctus", "fr"), ("olifant", "nl")):
        assert taught.search(text, lang).results[0].fiche == "011"
        assert not untaught.search(text, lang).results

    # Only the first rows: tests/search runs the whole of every set.
    for path in ROOT.glob("protocols/be/regression/*/*.tsv"):
        copy = path.relative_to(ROOT)
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_bytes(b"".join(path.read_bytes().splitlines(keepends=True)[:6]))
    [report] = reader.shell()
    assert re.search(r"^\w\w \(all\) +\d+( +[\d.]+%){4}$", report, re.M)
    for part in ("whoosh", "Alarm", "Facts", "Behind waitress, robot: median"):
        assert part in report


def writing_a_set(reader, request):
    for name in ("set.yaml", "fiches/501-leak.yaml", "aids/work.yaml"):
        assert f"`{name}`" in reader.page.read_text("utf-8")
        reader.save("yaml", f"protocols/harbour/{name}")
    reader.patch.setattr(loader, "PROTOCOLS", reader.folder / "protocols")
    reader.patch.setattr(library, "shipped_set", shipped_set.__wrapped__)
    checked, call = reader.shell(typed="lekkage\n\n50\n/set address Steiger 4\n/end\n")
    assert checked == "harbour: 1 fiches, 3 rules, 4 cases, no problems\n"
    assert "P1: 50 liter olie bij Steiger 4" in call
    assert not Path("data").exists()


FOLLOWED = {
    "api.md": api,
    "architecture.md": architecture,
    "cards.md": cards,
    "deployment.md": deployment,
    "exchange.md": exchange,
    "protocol-format.md": protocol_format,
    "records.md": records,
    "search.md": search_page,
    "writing-a-set.md": writing_a_set,
}


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if page.name in FOLLOWED or to_run(page.name, page.read_text("utf-8"))],
    ids=lambda page: page.name,
)
def test_every_example_does_what_its_page_says(page, tmp_path, monkeypatch, capsys, request):
    assert page.name in FOLLOWED, "nothing runs the examples on this page"
    reader = Reader(page, tmp_path, monkeypatch, capsys)
    FOLLOWED[page.name](reader, request)
    assert reader.left == [], "nothing runs these examples"


def test_each_exception_stands_for_one_example_or_command():
    for page in (page for page in PAGES if page.name in NOT_RUN):
        shown = examples(page.read_text("utf-8"))
        starts = [s for e in shown for s in (commands(e) if e.language == "sh" else [e.language])]
        for excused in NOT_RUN[page.name]:
            assert sum(start.startswith(excused) for start in starts) == 1, excused


def test_the_service_listens_where_the_proxy_passes_to():
    shown = {e.language: e.text for e in examples((ROOT / "docs/deployment.md").read_text("utf-8"))}
    _, *words = shlex.split(re.search(r"^ExecStart=(.*)", shown["ini"], re.M)[1])
    serve = build_parser().parse_args(words)
    assert f"proxy_pass http://{serve.host}:{serve.port};" in shown["nginx"]
