"""Imports point one way, and clinical content stays out of the code."""

import ast
import re
from pathlib import Path

import fiche112
from fiche112.protocol import shipped_ids, shipped_set

PACKAGE = Path(fiche112.__file__).parent
# A part may import from the layers after its own, as docs/architecture.md draws them.
LAYERS = [
    {"__main__"},
    {"cli"},
    {"commands"},
    {"web", "terminal"},
    {"workbench", "demo"},
    {"centre"},
    {"reports"},
    {"calls", "accounts"},
    {"releases"},
    {"database", "settings"},
    {"triage", "search"},
    {"protocol"},
    {"language", "lemmas", "cores", "files"},
    {"resources", "__init__"},
]
DEPTH = {part: depth for depth, layer in enumerate(LAYERS) for part in layer}
PURE = {"triage", "search", "protocol"}


def imports():
    """Each file, its part, and every module it imports, inside functions too."""
    for path in PACKAGE.rglob("*.py"):
        part = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((path, part, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert node.level == 0, f"{path} has a relative import"
                yield from ((path, part, f"{node.module}.{alias.name}") for alias in node.names)


def test_imports_point_one_way():
    wrong = [
        (path.name, module)
        for path, part, module in imports()
        if module.startswith("fiche112.")
        and (target := module.split(".")[1]) != part
        and DEPTH[target] <= DEPTH[part]
    ]
    assert wrong == []


def test_only_the_web_knows_flask_and_the_pure_parts_know_no_database():
    used = {(part, module.split(".")[0]) for _, part, module in imports()}
    assert {part for part, library in used if library.startswith("flask")} == {"web"}
    storing = {part for part, library in used if library in ("sqlalchemy", "sqlite3", "psycopg")}
    assert storing.isdisjoint(PURE)


def test_whoosh_stays_in_one_module():
    assert len({path for path, _, module in imports() if module.startswith("whoosh")}) == 1


def test_no_level_or_fiche_number_is_written_in_the_code():
    sets = [shipped_set(name) for name in shipped_ids()]
    # A code such as A2 is also a spreadsheet's cell.
    words = {code for each in sets for code in each.levels if re.search(r"...\d", code)}
    words |= set(shipped_set("be").fiches)
    quoted = re.compile("[\"'](" + "|".join(map(re.escape, words)) + ")[\"']")
    code = [path for ending in ("py", "js", "html") for path in PACKAGE.rglob(f"*.{ending}")]
    assert [(p.name, m) for p in code for m in quoted.findall(p.read_text(encoding="utf-8"))] == []
