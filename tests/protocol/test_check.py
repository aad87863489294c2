"""`fiche112 check` names the file, the line and the cause."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fiche112.cli import main
from fiche112.protocol import ProtocolError, parse_set
from fiche112.protocol.conditions import condition_data, parse_condition
from fiche112.triage.checks import check_set
from tests.protocol.tiny import FICHE, FILES, PATH


def changed(old, new):
    assert old in FICHE
    return FILES | {PATH: FICHE.replace(old, new, 1)}


def check_files(files):
    try:
        return check_set(parse_set(files))
    except ProtocolError as error:
        return error.problems


def test_a_sound_set_has_no_problems_and_keeps_its_ids_as_written():
    assert check_files(FILES) == []
    assert [rule.id for rule in parse_set(FILES).fiches["010"].rules] == ["010.10", "010.20"]


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("related:", "relatd:", 4, "unknown key 'relatd'"),
        ("    min: 30", "    min: 30\n    min: 31", 11, "repeated key 'min'"),
        ("when: heat", "when: heet", 18, "unknown fact 'heet'"),
        ("when: heat >= 40.5", "when: heat", 18, "'heat' is a number"),
        ("heat >= 40.5", "heat >= warm", 18, "'warm' is not a number"),
        ("heat >= 40.5", "__import__('os')", 18, "cannot read the condition"),
        ("level: HOOG 1", "level: HOOG 9", 16, "unknown level 'HOOG 9'"),
        ("related: [010]", "related: [099]", 4, "unknown fiche '099'"),
        ("{nl: Heet, fr: Brûlant}", "{nl: Heet}", 17, "missing translation 'fr'"),
        ("{nl: Heet, fr", "{nl: Heet, erg, fr", 17, "quote text that contains a comma"),
        ("heat >= 40.5", "{all: [heat >= 41, heat < 40]}", 15, "010.10 is unreachable"),
        ("heat >= 40.5", "heat >= 50", 15, "010.10 is unreachable"),
        ("heat >= 40.5", "heat >= 40.4", 25, "still holds"),
        ("heat >= 40.5", "heat > 40.5", 22, "does not hold"),
        (
            "    level: HOOG 1\n    given",
            "    level: LAAG 2\n    given",
            22,
            "expected LAAG 2, got HOOG 1",
        ),
        ("heat: 40.4", "heat: 39", 15, "'but' with only heat: 40.4"),
        ("given: {heat: 40.5}", "given: {heat: 400}", 24, "from 30 to 45"),
        ("  - {rule: 010.20, level: LAAG 2}\n", "", 20, "010.20 has no test case"),
        ("id: 010.20", "id: 010.10", 20, "repeated rule id"),
        ("    usual: 37", "    usual: &a 37\n    assume: *a", 14, "aliases"),
        ("related: [010]", "related: " + "[" * 40 + "]" * 40, 4, "nested more than"),
        ("related: [010]", "related: [010", 5, "not valid YAML"),
        (FICHE, "", 1, "file is empty"),
        (FICHE, "#" * 1_000_001, 1, "larger than"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_each_kind_of_mistake_is_located(old, new, line, cause):
    found = [(p.file, p.line) for p in check_files(changed(old, new)) if cause in p.cause]
    assert found == [(PATH, line)], check_files(changed(old, new))


@pytest.mark.parametrize(
    "saved",
    [
        FICHE.encode("utf-8-sig"),
        FICHE.replace("\n", "\r\n").encode("utf-16"),
        FICHE.encode("utf-16-be"),
        FICHE.encode("cp1252"),
        FICHE.replace("è", "e\u0300").encode(),
    ],
    ids=["bom", "utf-16", "utf-16 without a mark", "windows-1252", "decomposed"],
)
def test_a_file_reads_the_same_however_it_was_saved(saved):
    assert parse_set(FILES | {PATH: saved}).digest == parse_set(FILES).digest


@pytest.mark.parametrize(
    ("old", "new"), [("HOOG 1", "hoog1"), ("HOOG 1", "HAUT 1"), (">= 40.5", ">= 40,5")]
)
def test_levels_and_numbers_read_as_people_type_them(old, new):
    assert parse_set(changed(old, new)).fiches["010"].rules == parse_set(FILES).fiches["010"].rules


def test_the_command_exits_with_1_and_the_place_or_with_0(tmp_path, capsys):
    for files, code in ((changed("related:", "relatd:"), 1), (FILES, 0)):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_text(text, encoding="utf-8")
        assert main(["check", str(tmp_path)]) == code
    printed = capsys.readouterr().out
    assert f"{tmp_path / PATH}:4: unknown key 'relatd'" in printed
    assert "tiny: 1 fiches, 2 rules, 3 cases, no problems" in printed
    assert main(["check", str(tmp_path / "missing")]) == 1


LEAVES = st.sampled_from(["fever", "pain >= 7", "age < 0.25", "kind = a or b", "not x", "given y"])
CONDITIONS = st.recursive(
    LEAVES,
    lambda inner: (
        st.builds(lambda k, v: {k: v}, st.sampled_from(["all", "any"]), st.lists(inner, min_size=1))
        | st.builds(lambda k, v: {k: v}, st.sampled_from(["not", "unless", "given"]), inner)
    ),
    max_leaves=5,
)


@given(CONDITIONS)
@settings(derandomize=True, deadline=None)
def test_a_condition_survives_being_written_and_read(data):
    try:
        condition = parse_condition(data)
    except ValueError as error:
        assert "nested more than" in str(error)
    else:
        assert parse_condition(condition_data(condition)) == condition
