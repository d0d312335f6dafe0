"""Runs the manual's notebook, and stores its outputs in it."""

import pathlib
import tempfile

import nbclient
import nbformat

NOTEBOOK = pathlib.Path(__file__).resolve().parents[2] / "docs/tour.ipynb"


def executed():
    notebook = nbformat.read(NOTEBOOK, 4)
    with tempfile.TemporaryDirectory() as folder:
        nbclient.execute(notebook, cwd=folder, timeout=600, record_timing=False)
    return notebook


if __name__ == "__main__":
    nbformat.write(executed(), NOTEBOOK)
