import shutil
from pathlib import Path

import pytest

from generator import api
from generator.cli import main
from generator.kinds import KINDS


@pytest.fixture(scope="package")
def roller():
    """The assignment of a small machine, added to the registry with one line."""
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(Path(__file__).parent / "machines")
        patch.setitem(KINDS, "roller", "roller")
        yield lambda overrides=None: api.parse_assignment(api.template("roller"), overrides, name="roller")


@pytest.fixture(scope="package")
def _roller_set(roller, tmp_path_factory):
    return api.build(roller(), tmp_path_factory.mktemp("built") / "roller", workers=0).folder


@pytest.fixture
def roller_set(_roller_set, tmp_path):
    """A built set that the test may spoil."""
    return Path(shutil.copytree(_roller_set, tmp_path / "набор 1"))


@pytest.fixture
def kulman(capsys, monkeypatch, tmp_path):
    """Runs a command in an empty folder, and returns its exit code, output and messages."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        with pytest.raises(SystemExit) as ended:
            main([str(argument) for argument in arguments])
        return ended.value.code, *capsys.readouterr()

    return run
