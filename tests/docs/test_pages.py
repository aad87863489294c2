"""What the manual points to exists, and it leaves no command out."""

import re

from fiche112.cli import build_parser
from tests.docs.manual import PAGES


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def test_links_lead_somewhere_and_the_readme_lists_every_page():
    broken = []
    for page in PAGES:
        for target in re.findall(r"\]\(([^)\s]+)\)", page.read_text(encoding="utf-8")):
            name, _, anchor = target.partition("#")
            path = page.parent / name if name else page
            if not path.exists() or (anchor and anchor not in anchors(path)):
                broken.append((page.name, target))
    assert broken == []
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []


def test_no_command_is_left_out():
    manual = " ".join(page.read_text(encoding="utf-8") for page in PAGES)
    commands = re.findall(r"^ {4}(\w[\w-]*)", build_parser().format_help(), re.MULTILINE)
    assert commands
    assert [name for name in commands if f"fiche112 {name}" not in manual] == []
