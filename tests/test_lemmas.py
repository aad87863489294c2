import sys

import pytest
from simplemma.strategies import DEFAULT_DICTIONARY_FACTORY

from fiche112 import lemmas


@pytest.fixture(autouse=True)
def nothing_read_yet(monkeypatch):
    monkeypatch.setattr(lemmas, "_packed", {})


def test_a_dictionary_that_was_read_ahead_says_what_simplemma_says():
    with lemmas.reading_ahead(["fr", "xx"]):
        packed, lacking = lemmas.lemmas("fr"), lemmas.lemmas("xx")
    assert isinstance(packed, lemmas.Packed)
    plain = DEFAULT_DICTIONARY_FACTORY.get_dictionary("fr")
    known = list(plain)
    others = ["", "\0", "\uffff", "tombée\ttomber", *(word[:-1] for word in known[::50])]
    assert [word for word in known + others if packed.get(word) != plain.get(word)] == []
    assert lacking.get("tombée") is None


def test_without_the_other_process_the_dictionary_is_read_here(monkeypatch):
    monkeypatch.setattr(sys, "executable", "no-such-python")
    with lemmas.reading_ahead(["fr"]):
        assert lemmas.lemmas("fr").get("tombée") == "tomber"
