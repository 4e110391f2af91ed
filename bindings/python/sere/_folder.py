"""The folder that holds a run's tables and figures."""

from __future__ import annotations

import json
import os
import re
import shutil
import tempfile
import weakref
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from ._errors import SereError
from ._process import send
from ._request import Request
from ._tables import from_csv


class Folder:
    """A folder as one run left it."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._record = self._read_record()

    def is_intact(self) -> bool:
        """False once it has been deleted, or holds another run."""
        return self.path.is_dir() and self._read_record() == self._record

    def files(self, suffix: str) -> list[Path]:
        """Those of the run that are directly in it. A study's record lists none."""
        names = json.loads(self._record).get("files") or sorted(os.listdir(self.path))
        return [self.path / name for name in names if name.endswith(suffix) and "/" not in name]

    def figures(self) -> list[Path]:
        """In the order of the report, which lists them at its start."""
        page = self.path / "report.html"
        listed = re.findall(r'<meta name="sere-files" content="(.*?)">', page.read_text("utf-8") if page.exists() else "")
        return [self.path / name for name in "".join(listed[:1]).split() if name.endswith(".svg")]

    def _read_record(self) -> bytes:
        record = self.path / "run.json"
        return record.read_bytes() if record.exists() else b"{}"


def send_with_folder(request: Request) -> tuple[dict[str, Any], Folder]:
    """Runs a job into a temporary folder, which is deleted when nothing refers to it."""
    path, owner = Path(tempfile.mkdtemp(prefix="sere-")).absolute(), os.getpid()

    def delete() -> None:
        if os.getpid() == owner:  # and not a fork of it
            shutil.rmtree(path, ignore_errors=True)

    try:
        reply = send(request.changed(out=str(path / "results")))
    except BaseException:
        delete()
        raise
    folder = Folder(path / "results")
    weakref.finalize(folder, delete)
    return reply, folder


class Tables(Mapping[str, pd.DataFrame]):
    """The tables of a run by name, each read when it is first asked for."""

    def __init__(self, folder: Folder, kinds: dict[str, str]) -> None:
        self._folder, self._kinds = folder, kinds
        self._files = {file.stem: file for file in folder.files(".csv")}
        self._read: dict[str, pd.DataFrame] = {}

    def __getitem__(self, name: str) -> pd.DataFrame:
        if name not in self._files:
            raise KeyError(f"There is no table '{name}'. There are: {', '.join(self._files)}.")
        if name not in self._read:
            if not self._folder.is_intact():
                raise SereError(f"{self._folder.path} no longer holds this run.")
            self._read[name] = from_csv(self._files[name], self._kinds)
        return self._read[name]

    def __contains__(self, name: object) -> bool:
        return name in self._files

    def __iter__(self) -> Iterator[str]:
        return iter(self._files)

    def __len__(self) -> int:
        return len(self._files)

    def __repr__(self) -> str:
        return f"<tables: {', '.join(self._files)}>"
