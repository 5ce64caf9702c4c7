import pytest


@pytest.fixture(autouse=True)
def backups(tmp_path, monkeypatch):
    """The folder of this test's backup files."""
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))
    from nfcspec.safety.backup import backup_folder

    return backup_folder()
