from dataclasses import dataclass
from importlib.resources import files

import pytest

from calc.catalogues import table


@dataclass(frozen=True)
class Row:
    name: str
    count: int
    size: float | None
    source: str


@pytest.fixture
def read(tmp_path, monkeypatch):
    def reading(text):
        (tmp_path / "data").mkdir()
        (tmp_path / "data" / f"{tmp_path.name}.csv").write_text(text, encoding="utf-8")
        monkeypatch.setattr(table, "files", lambda package: tmp_path)
        return table.read_table(tmp_path.name, Row)

    return reading


def test_rows_are_typed_and_carry_the_source_above_them(read):
    text = '# A note.\nname,count,size,spare\n# source: ГОСТ 1\n"Ц2,5",3,1.5,x\n\n# source: unverified\nБ,4,,y\n'
    assert read(text) == (Row("Ц2,5", 3, 1.5, "ГОСТ 1"), Row("Б", 4, None, "unverified"))


def test_a_row_with_no_source_is_refused(read):
    with pytest.raises(ValueError, match="no source"):
        read("name,count,size\nА,1,2\n")


def test_a_row_of_the_wrong_length_is_refused(read):
    with pytest.raises(ValueError, match="shorter"):
        read("name,count,size\n# source: ГОСТ 1\nА,1\n")


def test_every_shipped_table_reads():
    names = [path.name.removesuffix(".csv") for path in (files("calc.catalogues") / "data").iterdir()]
    assert "crane_motors" in names
    assert all(table.read_cells(name) for name in names)
