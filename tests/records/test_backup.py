import json
import sqlite3
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from zipfile import ZipFile

from fiche112.accounts import Role
from fiche112.calls.finder import Filter
from fiche112.database.sqlite import sqlite_engine
from tests.records.desks import OPENED, SEVERE, Desk, add_users, configure, detail, eventually, note
from tests.records.tiny import tiny_set


def test_a_backup_made_while_calls_run_restores_whole(centre, new_url, open_centre, command):
    add_users(centre, Role.OPERATOR)
    centre.library.publish(tiny_set("B"), expected=1, author="arts")
    desk, done, stop = Desk(centre), [], threading.Event()
    desk.sign_in("operator")

    def take_calls():
        while not stop.is_set():
            done.append(desk.call(OPENED, SEVERE, note("a\0é"), detail("address", "Markt 1")))

    backup = centre.folder.with_name("backup.zip")
    with ThreadPoolExecutor() as pool:
        running = pool.submit(take_calls)
        try:
            eventually(lambda: len(done) >= 3 or running.done())
            before = list(done)
            assert command(centre.folder, "backup", backup)[0] == 0
        finally:
            stop.set()
        running.result()

    folder = configure(centre.folder.with_name("restored"), new_url())
    assert command(folder, "restore", backup)[0] == 0
    assert command(folder, "verify")[0] == 0
    restored = open_centre(folder)
    again = Desk(restored)
    again.sign_in("operator")
    assert [again.read(call) for call in before] == [desk.read(call) for call in before]
    assert set(before) <= {
        c.id for c in restored.finder.find(Filter(address="markt"), limit=999).calls
    }
    assert again.read(again.call(OPENED, SEVERE))["level"] == "B"


def test_nothing_is_overwritten(desk, centre, command, tmp_path):
    call, backup = desk.call(note()), tmp_path / "backup.zip"
    assert command(centre.folder, "backup", backup)[0] == 0
    assert backup.stat().st_mode & 0o077 == 0
    assert "never overwrites" in command(centre.folder, "backup", backup)[1]
    assert "is in use" in command(centre.folder, "restore", backup)[1]
    (centre.folder / "releases").rename(tmp_path / "moved")
    assert "is in use" in command(centre.folder, "restore", backup)[1]
    assert len(desk.read(call)["events"]) == 1


def test_a_damaged_backup_changes_nothing(local, new_url, command, tmp_path):
    Desk(local).call(note())
    good, bad = tmp_path / "good.zip", tmp_path / "bad.zip"
    command(local.folder, "backup", good)
    folder = configure(tmp_path / "restored", new_url())

    def refusal():
        code, printed = command(folder, "restore", bad)
        assert code == 1
        return printed

    assert "no file" in refusal()
    for content in (b"", b"text", good.read_bytes()[:-200]):
        bad.write_bytes(content)
        assert "damaged" in refusal()
    for member, change, complaint in [
        ("events.jsonl", lambda data: data.splitlines()[0], "rows of events are missing"),
        ("events.jsonl", lambda data: data[:-9], "damaged"),
        ("manifest.json", lambda data: json.dumps(json.loads(data) | {"format": "9999"}), "newer"),
        (
            "manifest.json",
            lambda data: json.dumps(json.loads(data) | {"format": "0000"}),
            "damaged",
        ),
    ]:
        with ZipFile(good) as source, ZipFile(bad, "w") as target:
            for name in source.namelist():
                data = source.read(name)
                target.writestr(name, change(data) if name == member else data)
        assert complaint in refusal()
    # From SQLite, also into PostgreSQL.
    assert command(folder, "restore", good)[0] == 0
    assert command(folder, "verify")[1].startswith("1 calls (0 purged), 1 events")


def test_sqlite_takes_every_setting(tmp_path):
    """It ignores a pragma that it does not know, without an error."""
    wanted = {"journal_mode": "wal", "synchronous": 2, "fullfsync": 1, "foreign_keys": 1}
    wanted |= {"secure_delete": 1, "temp_store": 2}
    with sqlite_engine(tmp_path / "new", 1, 2).connect() as connection:
        connection.detach()
        found = {name: connection.exec_driver_sql(f"PRAGMA {name}").scalar() for name in wanted}
    assert found == wanted


def test_a_new_sqlite_file_opens_while_another_connection_sets_it_up(tmp_path, monkeypatch):
    with closing(sqlite3.connect(tmp_path / "new", isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        monkeypatch.setattr("fiche112.database.sqlite.time.sleep", lambda _: other.commit())
        with sqlite_engine(tmp_path / "new", 1, 2).connect() as connection:
            connection.detach()
            assert connection.exec_driver_sql("PRAGMA journal_mode").scalar() == "wal"
