"""Runs the executable."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import IO, Any

from ._errors import InputError, LimitError, SereError
from ._request import Request


def executable() -> str:
    carried = Path(__file__).parent / "bin" / ("sere.exe" if os.name == "nt" else "sere")
    return os.path.abspath(os.environ.get("SERE_EXECUTABLE") or carried)


def send(request: Request) -> dict[str, Any]:
    """Runs a job, and returns its reply as Call.cs writes it."""
    is_watched = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
    progress = "none" if not request.progress else "live" if is_watched else "log"
    with tempfile.TemporaryDirectory(prefix="sere-") as name:
        scratch = Path(name).absolute()
        (scratch / ".request").write_text(json.dumps({**request.written(scratch), "progress": progress}))
        with open(scratch / ".reply", "w+b") as output:
            status, complaint = _run(scratch / ".request", output, is_watched)
            output.seek(0)
            text = output.read()

    try:
        reply: dict[str, Any] = json.loads(text)
    except ValueError:
        raise SereError(f"{executable()} ended with status {status}, and no results. {complaint}".strip()) from None
    if "error" in reply:
        raise {2: InputError, 3: LimitError}.get(reply["status"], SereError)(reply["error"])
    return reply


def _run(request: Path, output: IO[bytes], is_live: bool) -> tuple[int, str]:
    """Returns the exit status, and whatever standard error had but progress."""
    try:
        # In a session of its own it hears of Ctrl-C only once, from here, and so tidies up.
        child = subprocess.Popen(
            [executable(), "--call", request],
            stdin=subprocess.PIPE,
            stdout=output,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
            start_new_session=True,
        )
    except OSError as cause:
        remedy = "Install its wheel, or set SERE_EXECUTABLE to a `sere` of this version."
        raise SereError(f"Sere cannot be started: {cause}. {remedy}") from None

    assert child.stdin is not None and child.stderr is not None
    complaint, width = "", 0
    with child:
        try:
            for line in child.stderr:
                if not line.startswith("progress "):
                    complaint += line
                    continue
                text = line.removeprefix("progress ").rstrip()
                width = max(width, len(text))
                print(f"\r{text:{width}}" if is_live else f"{text}\n", end="", file=sys.stderr, flush=True)
            return child.wait(), complaint
        finally:
            _stop(child)
            if is_live and width:
                print(f"\r{'':{width}}\r", end="", file=sys.stderr, flush=True)


def _stop(child: subprocess.Popen[str]) -> None:
    """Closing its input asks the child to stop. A second interrupt kills it."""
    try:
        if child.poll() is None:
            child.communicate()
    finally:
        child.kill()
