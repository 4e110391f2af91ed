"""Both packages, used as the manual shows and on a published pool."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from sere._process import executable

ROOT = Path(__file__).parents[2]
RUNNERS = {"python": [sys.executable, "-W", "error::UserWarning"], "r": ["Rscript"]}


def run(language, script, folder):
    (folder / "script").write_text(script, "utf-8")
    return subprocess.run([*RUNNERS[language], "script"], cwd=folder, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout


@pytest.mark.parametrize("language", RUNNERS)
def test_the_manual_prints_what_it_shows(language, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    page = (ROOT / "docs/r-and-python.md").read_text("utf-8")
    blocks = re.findall(rf"^```{language}\n([^`]*)```\n(?:\n```text\n([^`]*)```)?", page, re.MULTILINE)

    printed = run(language, "".join(code for code, _ in blocks), tmp_path)

    shown = "".join(text for _, text in blocks)
    assert shown and printed.split() == shown.split()


@pytest.mark.skipif("SERE_TEST_DATA" not in os.environ, reason="SERE_TEST_DATA names no folder of published data")
@pytest.mark.parametrize(
    "language, script",
    [
        ("python", "import sere, warnings; warnings.simplefilter('ignore'); print(*sere.odds({!r}).end_states['probability'])"),
        ("r", "cat(sprintf('%.17g', suppressWarnings(sere::odds({!r}))$end_states$probability))"),
    ],
)
def test_the_odds_of_the_stein_pool_are_the_commands(language, script, tmp_path):
    stein = os.path.abspath(os.path.join(os.environ["SERE_TEST_DATA"], "stein_parameters.csv"))
    command = json.loads(subprocess.run([executable(), "odds", stein, "--json"], capture_output=True, check=True).stdout)

    printed = run(language, script.format(stein), tmp_path)

    assert [float(word) for word in printed.split()] == [end["probability"] for end in command["end_states"]] != []
