"""Where workers leave things for each other: pickles in the build's own scratch folder."""

import pickle
from pathlib import Path
from typing import Any


class Shelf:
    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def put(self, name: str, thing: object) -> None:
        self._path(name).write_bytes(pickle.dumps(thing, pickle.HIGHEST_PROTOCOL))

    def get(self, name: str) -> Any:
        return pickle.loads(self._path(name).read_bytes())

    def _path(self, name: str) -> Path:
        return self._folder / f"{name.replace('/', '.')}.pickle"
