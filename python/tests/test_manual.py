"""The Python in the manual: its `pycon` blocks, and the notebook."""

import doctest
import pathlib
import re

import nbformat
from refresh_notebook import NOTEBOOK, executed


def test_the_sessions_print_what_the_manual_shows(source):
    pathlib.Path("docs").symlink_to(source / "docs")
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
    for page in [source / "README.md", *(source / "docs").glob("*.md")]:
        blocks = re.findall(r"```pycon\n(.*?)```", page.read_text(), re.DOTALL)
        runner.run(
            doctest.DocTestParser().get_doctest(
                "\n".join(blocks), {}, page.name, None, 0
            )
        )
    assert runner.tries >= 20 and runner.failures == 0


def outputs(notebook):
    """What each cell prints, and the kinds of what it shows."""
    return [
        (
            "".join(output.get("text", "") for output in cell.outputs),
            [sorted(output.data) for output in cell.outputs if "data" in output],
        )
        for cell in notebook.cells
        if cell.cell_type == "code"
    ]


def test_the_notebook_prints_what_it_stores():
    fresh = outputs(executed())
    assert fresh == outputs(nbformat.read(NOTEBOOK, 4))
    kinds = [kind for _, shown in fresh for output in shown for kind in output]
    assert kinds.count("image/svg+xml") == 3
