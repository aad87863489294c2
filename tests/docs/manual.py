"""The manual's pages, and the examples on them as steps that a reader takes in order."""

import re
from dataclasses import dataclass
from pathlib import Path
from textwrap import dedent

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
_FENCED = re.compile(r"^([ >]*)(`{3,}|~{3,})([^\n]*)\n(.*?)(?:^\1\2$|\Z)", re.M | re.S)

# What no test runs: a shell line by how it starts, any other example by its language.
NOT_RUN = {
    "README.md": {
        "scripts/run": "installs into the checkout; test_wheel.py installs and serves elsewhere",
        "scripts/test": "is what runs these tests",
    },
    "deployment.md": {
        "python3 -m venv /opt/": "needs root; test_wheel.py installs elsewhere",
        "/opt/fiche112/bin/pip install": "needs root; test_wheel.py installs elsewhere",
        "useradd": "needs root, and changes this computer",
        "systemctl": "needs root and a running systemd",
        "sudo -u postgres createuser": "needs root, and changes this computer's own PostgreSQL",
        "sudo -u postgres createdb": "needs root, and changes this computer's own PostgreSQL",
        "ini": "needs root and a running systemd; its command line is checked",
        "nginx": "needs root and nginx; the address that it passes to is checked",
    },
}


@dataclass(frozen=True)
class Example:
    language: str
    text: str


def examples(text):
    return [Example(found[3].strip(), dedent(found[4])) for found in _FENCED.finditer(text)]


def commands(example):
    lines = example.text.replace("\\\n", " ").splitlines()
    return [line for line in lines if line.strip() and not line.startswith("#")]


def to_run(name, text):
    """A page's examples, less what NOT_RUN names."""
    excused, left = NOT_RUN.get(name, {}), []
    for example in examples(text):
        if example.language == "sh":
            lines = [line for line in commands(example) if not line.startswith(tuple(excused))]
            left += [Example("sh", "\n".join(lines))] if lines else []
        elif example.language not in excused:
            left.append(example)
    return left
