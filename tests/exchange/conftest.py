from contextlib import closing

import pytest

from fiche112.centre import Centre
from fiche112.settings import Settings
from tests import servers
from tests.exchange.desk import FILES, Desk


@pytest.fixture
def centre(tmp_path, monkeypatch):
    """Without the shipped sets, which take seconds to store."""
    monkeypatch.setattr("fiche112.releases.library.shipped_ids", list)
    with closing(Centre(tmp_path / "data", Settings())) as opened:
        yield opened


@pytest.fixture
def desk(centre):
    return Desk(centre, FILES)


@pytest.fixture
def served(desk):
    """The address of the small set's centre."""
    with servers.served(desk.centre) as url:
        yield url
