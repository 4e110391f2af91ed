import gc
import json
import os
import pickle
import signal
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

import sere
from sere._process import executable

ROCK = ",growth,moss,lichen\nmoss,1,-1,-1.5\nlichen,1,-1.5,-1\n"


def test_a_result_is_the_commands():
    Path("rock.csv").write_text(ROCK)
    words = "odds rock.csv --method sampled --replicates 50 --seed 999999999999999 --tolerance 1e-8 --json".split()
    printed = subprocess.run([executable(), *words], capture_output=True, check=True).stdout

    fate = sere.odds(Path("rock.csv"), method="sampled", replicates=50, seed=999_999_999_999_999, tolerance=1e-8)

    assert fate.to_dict() == json.loads(printed)
    assert fate.end_states["probability"].sum() == pytest.approx(1)
    assert fate.end_states["mean_richness"].dtype == float
    assert list(fate.influences.columns)[:2] == ["parameter", "median"]


def test_a_plain_call_leaves_no_files_and_a_folder_lasts_as_long_as_its_result(rock, scratch):
    fate = sere.odds(rock)
    assert os.listdir(scratch) == os.listdir() == []

    assert (fate.folder / "report.html").exists()
    del fate
    gc.collect()
    assert os.listdir(scratch) == []


def test_later_tables_belong_to_the_same_run(rock):
    weights = {"moss": 3}
    fate = pickle.loads(pickle.dumps(sere.odds(rock, method="sampled", replicates=5000, arrival_weights=weights)))
    weights["moss"] = 1

    assert fate.tables["end_states"]["probability"].tolist() == fate.end_states["probability"].tolist()
    assert json.loads((fate.folder / "summary.json").read_text()) == fate.to_dict()


def test_figures_are_refused_once_an_input_has_changed():
    Path("rock.csv").write_text(ROCK)
    fate = sere.odds("rock.csv")
    Path("rock.csv").write_text(ROCK.replace("1.5", "0.5"))

    with pytest.raises(sere.SereError, match="have changed"):
        fate.figures
    assert "one of 2 ways" in fate._repr_html_()


def test_a_folder_that_holds_another_run_is_not_read(rock):
    first = sere.odds(rock, out="results")
    assert first.folder == Path("results").absolute()
    with pytest.raises(sere.InputError, match="`force`"):
        sere.odds(rock, out="results")

    sere.odds(rock, species=["moss"], out="results", force=True)

    assert len(first.tables["end_states"]) == 2


def test_a_notebook_shows_findings_and_figures_with_names_as_text():
    page = sere.odds(sere.Pool([1], [[-1]], names=["<b>moss"]))._repr_html_()

    assert "&lt;b&gt;moss" in page and "<b>moss" not in page
    assert "data:image/svg+xml" in page


def test_a_group_chooses_its_job(rock):
    assert sere.graph(rock).communities == sere.graph("pool", rock).communities == 3
    assert sere.generate("body-size", consumers=5, seed=1).species == 6
    assert len(sere.levels("theory", occupancies=[4, 2]).community) == 3
    with pytest.raises(sere.InputError, match="pool, body-size, levels"):
        sere.graph("level")


def test_options_take_things_from_memory_beside_paths(rock):
    Path("rock.csv").write_text(ROCK)
    cultures = pd.DataFrame({"experiment": ["007"], "species": ["moss"], "final": [1.0]})
    shade = sere.Pool([1, 1], [[-1, -2], [-0.5, -1]], names=["moss", "lichen"])

    scored = sere.predict("rock.csv", experiments=cultures, out="scored")
    plan = sere.path(rock, from_="moss", to="lichen", environment={"shade": shade, "same": "rock.csv"})

    assert scored.tables["outcomes"].iloc[0][["experiment", "observed", "correct"]].tolist() == ["007", ["moss"], True]
    assert "shade" in plan.cheapest["name"].tolist()


def test_a_result_that_made_a_pool_is_a_pool():
    assert len(sere.pool(sere.generate_body_size(consumers=4)).species) == 5
    with pytest.raises(sere.InputError, match="only one draw"):
        sere.odds(sere.pool(sere.Pool([[1], [2]], [[-1]])))


def test_a_study_gives_its_tables():
    Path("study.toml").write_text("model = 'levels'\nseed = 1\n[parameters]\nmax_steps = 3\n[sweep]\ngain = [0.5, 6]")

    with pytest.warns(sere.SereWarning, match="runs failed"):
        study = sere.run("study.toml", out="study")

    assert study.tables["results"]["gain"].tolist() == [0.5, 6]
    assert sere.status(study).failed == 1


def test_errors_have_seres_message(rock, monkeypatch):
    with pytest.raises(sere.InputError, match="Did you mean 'moss'"):
        sere.odds(rock, species="mos")
    with pytest.raises(sere.LimitError, match="`max_communities`"):
        sere.graph(rock, max_communities=2)
    with pytest.raises(sere.InputError, match="no file or folder '--help'"):
        sere.odds("--help")
    with pytest.raises(TypeError, match="must be a sere.Pool"):
        sere.odds([1, 1], [[-1, 0], [0, -1]])
    monkeypatch.setenv("SERE_EXECUTABLE", "absent")
    with pytest.raises(sere.SereError, match="cannot be started"):
        sere.odds(rock)


@pytest.mark.parametrize("out", [None, True, "results"])
def test_a_long_job_shows_progress_and_an_interrupt_leaves_nothing(out, scratch):
    script = f"import sere; sere.assemble_open(replicates=1000000, threads=1, out={out!r})"
    with subprocess.Popen([sys.executable, "-c", script], stderr=subprocess.PIPE, env={**os.environ, "TMPDIR": scratch}) as user:
        line = user.stderr.readline()
        child = Path(f"/proc/{user.pid}/task/{user.pid}/children").read_text().strip()
        user.send_signal(signal.SIGINT)
        rest = user.stderr.read()

    assert line.startswith(b"Arrivals")
    assert b"KeyboardInterrupt" in rest
    assert child and not Path(f"/proc/{child}").exists()
    assert os.listdir(scratch) == os.listdir() == []
