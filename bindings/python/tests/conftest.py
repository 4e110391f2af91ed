import tempfile

import pytest

import sere


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    """Each test works in a folder of its own, and this is its folder for temporary files."""
    for name in ("work", "scratch"):
        (tmp_path / name).mkdir()
    monkeypatch.chdir(tmp_path / "work")
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "scratch"))
    return tmp_path / "scratch"


@pytest.fixture
def rock():
    """Whichever comes first keeps the other out."""
    return sere.Pool([1, 1], [[-1, -1.5], [-1.5, -1]], names=["moss", "lichen"])
