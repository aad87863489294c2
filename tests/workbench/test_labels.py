"""The lexicon's pages speak the director's language."""

from pathlib import PurePath

from fiche112.protocol import shipped_ids, shipped_set
from fiche112.web.workbench import labels, lexicon_labels
from fiche112.workbench.shapes import shape_of


def shapes(shape):
    yield shape
    for inner in filter(None, (shape.item, *shape.fields.values())):
        yield from shapes(inner)


def test_every_key_and_option_of_a_lexicon_has_a_label():
    found = list(shapes(shape_of("lexicon/any.yaml", ())))
    keys = {key for shape in found for key in shape.fields}
    assert keys - labels._KEYS.keys() - lexicon_labels.KEYS.keys() == set()
    assert lexicon_labels.KEYS.keys() <= keys
    assert {option for shape in found for option in shape.options} <= labels._OPTIONS.keys()


def test_no_shipped_lexicon_goes_by_its_english_file_name(app):
    stems = {
        PurePath(path).stem
        for protocol in map(shipped_set, shipped_ids())
        for path in protocol.files
        if path.startswith("lexicon/") and PurePath(path).stem not in protocol.fiches
    }
    with app.test_request_context("/?lang=fr"):
        assert [stem for stem in stems if labels.lexicon_name(stem) == stem] == []
        assert labels.lexicon_name("language-nl") == "Grammaire NL"
        assert labels.lexicon_name("eigen-woorden") == "eigen-woorden"
