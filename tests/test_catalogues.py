import re
from pathlib import Path

import pytest
from babel.messages.pofile import read_po

import fiche112
from fiche112.language import LANGUAGES
from fiche112.resources import LOCALES
from tests.catalogues import source_messages


def placeholders(text):
    return sorted(re.findall(r"%\(\w+\)\w|\{\w+\}", text))


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_message_is_translated_once_and_none_is_unused(lang):
    entries = []
    for path in (LOCALES / lang).glob("*.po"):
        with path.open("rb") as file:
            entries += [message for message in read_po(file) if message.id]
    assert sorted(entry.id for entry in entries) == sorted(source_messages())
    for entry in entries:
        assert entry.string, entry.id
        assert placeholders(entry.string) == placeholders(entry.id), entry.id


def test_no_french_colon_can_start_a_line():
    for path in (LOCALES / "fr").glob("*.po"):
        with path.open("rb") as file:
            assert [each.id for each in read_po(file) if each.id and " :" in each.string] == []


def test_no_template_puts_a_bare_colon_after_a_label():
    for path in (Path(fiche112.__file__).parent / "web/templates").rglob("*.html"):
        assert not re.findall(r".*[}%]\}:[\s<]", path.read_text("utf-8")), path
