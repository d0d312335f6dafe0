"""Studies: run a spec, and get its rows and figures."""

from __future__ import annotations

import contextlib
import csv
import io
import json
import os
import pathlib
import re
import shlex
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from paraflow import _command, _spec
from paraflow._answer import VerificationError
from paraflow._bundle import Bundle
from paraflow._files import Path, read_file, warn
from paraflow._instance import Instance
from paraflow._numbers import bound
from paraflow._own_problem import OwnProblem
from paraflow._rival import ORIGINALS

if TYPE_CHECKING:
    import subprocess

    import pandas

__all__ = ["HEADLINE", "Study", "run"]

#: The spec of the headline experiment: the searches against the size of the numbers.
HEADLINE = pathlib.Path(__file__).with_name("headline.toml")


def _value(cell: str) -> Fraction | float | Decimal:
    """Return an optimum. The file rounds a long one, which must not pass for exact."""
    if re.fullmatch(r"-?\d+(/\d+)?", cell):
        return Fraction(cell)
    is_in_range = sys.float_info.min <= abs(float(cell)) <= sys.float_info.max
    return float(cell) if is_in_range else Decimal(cell)


def _column(name: str, cells: list[str]) -> list[Any]:
    """Return the cells of a column of `runs.csv` as what they all are."""
    # The file guards text against spreadsheets with an apostrophe.
    cells = [cell.removeprefix("'") for cell in cells]
    filled = [cell for cell in cells if cell]

    def all_match(pattern: str) -> bool:
        return all(re.fullmatch(pattern, cell) for cell in filled)

    is_text = name in ("file", "label", "note")
    if not is_text and all_match("true|false"):
        return [cell == "true" if cell else None for cell in cells]
    if name in ("value", "exact_value") and all_match(r"-?[\d./e+-]+"):
        return [_value(cell) if cell else None for cell in cells]
    if not is_text and all_match(r"-?\d+(/\d+)?"):
        return [bound(cell) if cell else None for cell in cells]
    if not is_text and all_match(r"-?(\d+(\.\d+)?(e[+-]?\d+)?|inf|nan)"):
        return [float(cell) if cell else None for cell in cells]
    return [cell or None for cell in cells]


def _conclude(ran: subprocess.CompletedProcess[str]) -> None:
    for line in ran.stderr.splitlines():
        if "warning: " in line:
            warn(line, RuntimeWarning)
    if ran.returncode != 0:
        failures = [
            line for line in ran.stdout.splitlines() if line.startswith("failed")
        ]
        raise VerificationError("\n".join(failures))


@contextlib.contextmanager
def _environment() -> Iterator[dict[str, str]]:
    """Yield one in which `python3` is this interpreter, and finds this package."""
    package = shlex.quote(str(pathlib.Path(__file__).resolve().parent.parent))
    with tempfile.TemporaryDirectory() as folder:
        script = pathlib.Path(folder, "python3")
        script.write_text(
            f"#!/bin/sh\nexport PYTHONPATH=${{PYTHONPATH:+$PYTHONPATH:}}{package}\n"
            f'exec {shlex.quote(sys.executable)} "$@"\n'
        )
        script.chmod(0o700)
        yield os.environ | {
            "PATH": os.pathsep.join([folder, *os.get_exec_path()]),
            ORIGINALS: json.dumps([os.path.abspath(place) for place in sys.path]),
        }


class Study:
    """The folder of an experiment, whether Python or the command made it."""

    def __init__(self, folder: Path) -> None:
        self.folder = pathlib.Path(folder).absolute()

    @property
    def rows(self) -> list[dict[str, Any]]:
        """A dict for each run, by the columns of `runs.csv`. An empty cell is None."""
        text = read_file(self.folder / "runs.csv").text
        csv.field_size_limit(max(csv.field_size_limit(), len(text)))
        header, *lines = csv.reader(io.StringIO(text))
        header = [name.removeprefix("'") for name in header]
        columns = [_column(n, list(cells)) for n, cells in zip(header, zip(*lines))]
        return [dict(zip(header, cells)) for cells in zip(*columns)]

    def to_pandas(self) -> pandas.DataFrame:
        """Return the rows as a table."""
        import pandas

        return pandas.DataFrame(self.rows)

    def report(self) -> pathlib.Path:
        """Write the folder `figures` and `report.html`, and return the path of that."""
        _conclude(_command.run(["experiment", "report"], [self.folder], {}))
        return self.folder / "report.html"

    def reproduce(self, *, jobs: int = 1, run_commands: bool = False) -> None:
        """Run it again, and raise `VerificationError` if more than the times differ.

        Other programs and Python functions are code from whoever made the folder. So
        they run only with `run_commands`.
        """
        options = {"jobs": jobs, "run_commands": run_commands}
        words = ["experiment", "reproduce"]
        with _environment() as variables:
            _conclude(
                _command.run(words, [self.folder], options, environment=variables)
            )

    def __repr__(self) -> str:
        return f"Study({str(self.folder)!r})"


def run(
    spec: Path | Mapping[str, Any],
    out: Path,
    *,
    jobs: int = 1,
    solvers: Mapping[str, Callable[[Instance], object]] | None = None,
    problems: Iterable[OwnProblem] = (),
    generators: Mapping[str, Callable[..., object]] | None = None,
    retry: bool = False,
) -> Study:
    """Make the runs of a spec that the folder `out` does not have yet.

    `spec` is a TOML file, its text, or a dict with the same keys. Each of `solvers`
    is a function that a grid may name among its methods. It gets an `Instance`, and
    returns the value, an `Answer`, or a dict with a `value` or a `status` and any
    counters. Its values are checked against ours.

    A grid may also name each of `problems`, and each of `generators` as a family.
    `make(nodes, seed)` returns a `Network`. It may also have the parameters `arcs`
    and `bits`, and any others, which a grid gives as `family_options`.

    The folder gets a copy of these functions, and of your modules that they import.

    If our own methods disagree or a proof fails, this raises `VerificationError`.
    After that, or after Ctrl-C, the folder keeps the runs that were made.
    """
    study = Study(out)
    problems = [problems] if isinstance(problems, OwnProblem) else list(problems)
    has_functions = bool(solvers or problems or generators)
    operand: Path = "-"
    text, folder = "", None
    if isinstance(spec, Mapping):
        text = _spec.spec_text(spec)
    elif not isinstance(spec, (str, os.PathLike)) or "\n" in str(spec):
        text = read_file(spec).text
    elif has_functions:
        text, folder = read_file(spec).text, pathlib.Path(spec).parent
    else:
        operand = spec
    options = {"out": study.folder, "jobs": jobs, "retry": retry}
    with _environment() as variables, tempfile.TemporaryDirectory() as staging:
        bundle = Bundle(pathlib.Path(staging))
        for problem in problems:
            text += _spec.problem_section(bundle, problem)
        for name, solver in (solvers or {}).items():
            text += _spec.solver_section(bundle, name, solver)
        for name, generator in (generators or {}).items():
            text += _spec.generator_section(bundle, name, generator)
        if has_functions:
            bundle.note_versions()
            options["bundle"] = staging
        ran = _command.run(
            ["experiment", "run"],
            [operand],
            options,
            text=text,
            folder=folder,
            environment=variables,
        )
    _conclude(ran)
    return study
