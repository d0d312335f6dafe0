"""The tests are seeded, and take the same variables as those in C++."""

import os
import pathlib
import subprocess
import sys

import hypothesis
import pytest

SOURCE = pathlib.Path(__file__).resolve().parents[2]

hypothesis.settings.register_profile(
    "seeded",
    max_examples=max(1, int(os.environ.get("PARAFLOW_CASES_PERCENT", 100))),
    derandomize="PARAFLOW_SEED" not in os.environ,
    database=None,
    deadline=None,
    suppress_health_check=[hypothesis.HealthCheck.too_slow],
)
hypothesis.settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_configure(config):
    config.option.hypothesis_seed = os.environ.get("PARAFLOW_SEED")


@pytest.fixture(scope="session")
def source():
    return SOURCE


@pytest.fixture(scope="session")
def examples():
    return SOURCE / "docs/examples"


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def command():
    from paraflow._command import PROGRAM

    def run(*words, text=None):
        arguments = [PROGRAM, *map(str, words)]
        return subprocess.run(arguments, input=text, capture_output=True, text=True)

    return run


@pytest.fixture
def script(tmp_path):
    """Runs a program in an interpreter of its own, and gives what it printed."""

    def run(text):
        (tmp_path / "script.py").write_text(text)
        ran = subprocess.run(
            [sys.executable, "script.py"], capture_output=True, text=True, timeout=300
        )
        assert ran.returncode == 0, ran.stderr
        return ran.stdout

    return run
