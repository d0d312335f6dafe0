"""Runs a user's function for the harness, which starts it as another program.

Stored specs name this module, and give it a file and the arguments of that file's
role. The file is a pickle of a dict with its `format`, and the `function`, pickled
again. In format 2 it has the `role`, and the `modules` whose copies lie in a folder
of that name beside it. In format 1 it is a solver, and has the `path` for imports.
"""

from __future__ import annotations

import contextlib
import json
import os
import pathlib
import pickle
import sys
import time
from collections.abc import Callable, Mapping
from typing import Any

from paraflow import _graphs
from paraflow._instance import Instance, keywords
from paraflow._network import Network
from paraflow._own_problem import OwnProblem, members_of
from paraflow._posing import json_form, json_text

#: It holds the `sys.path` of the program that started the study, as JSON.
ORIGINALS = "PARAFLOW_ORIGINALS"


def _import_path(copies: pathlib.Path, modules: list[str]) -> list[str]:
    """Unchanged originals come first, since data may lie beside them."""
    originals: list[str] = json.loads(os.environ.get(ORIGINALS, "[]"))

    def is_unchanged(module: str) -> bool:
        files = (pathlib.Path(folder, module) for folder in originals)
        first = next(filter(pathlib.Path.is_file, files), None)
        return (
            first is not None and first.read_bytes() == (copies / module).read_bytes()
        )

    if all(map(is_unchanged, modules)):
        return [*originals, str(copies)]
    return [str(copies), *originals]


def _keywords(texts: Mapping[str, Any]) -> dict[str, Any]:
    def parts(text: str) -> object:
        flags: dict[str, object] = {"true": True, "false": False}
        return text.split(",") if "," in text else flags.get(text, text)

    return keywords({name: parts(text) for name, text in texts.items()})


def _read(instance_file: str, question_file: str) -> tuple[str, dict[str, Any], str]:
    question = json.loads(pathlib.Path(question_file).read_bytes())
    text = pathlib.Path(instance_file).read_text(encoding="utf-8")
    return text, question["parameters"], question["problem"]


def _line(members: Mapping[str, Any], clock: str) -> str:
    line = json_form(members) | {clock: members[clock]}
    if isinstance(members.get("value"), float):  # It must not pass for a fraction.
        line["value"] = repr(float(members["value"]))
    return "\n" + json.dumps(line)


def _as_solver(function: Callable[[Instance], object], *files: str) -> str:
    text, parameters, problem = _read(*files)
    instance = Instance(text, keywords(parameters), problem)
    start = time.perf_counter()
    result = function(instance)
    seconds = time.perf_counter() - start
    return _line(members_of(result) | {"function_seconds": seconds}, "function_seconds")


def _as_problem(
    problem: OwnProblem, file: str, question: str, method: str, counts: str = "false"
) -> str:
    text, parameters, name = _read(file, question)
    instance = Instance(text, _keywords(parameters), name)
    return _line(problem._run(instance, method, counts == "true"), "seconds")


def _as_generator(function: Callable[..., Any], *words: str) -> str:
    """A word is NAME=VALUE. Without a name it goes by its place."""
    pairs = [word.partition("=")[::2] for word in words]
    ordered = [int(value) for name, value in pairs if not name]
    with contextlib.redirect_stdout(sys.stderr):
        made = function(*ordered, **_keywords({k: v for k, v in pairs if k and v}))
    if _graphs.is_graph(made):
        made = Network.from_networkx(made)
    if not isinstance(made, (Network, Instance, str, Mapping)):
        raise ValueError(f"expected a Network, not {type(made).__name__}")
    return json_text(made) if isinstance(made, Mapping) else str(made)


def main(function_file: str, *words: str) -> None:
    """Call the function, and print its result as the harness reads it."""
    file = pathlib.Path(function_file).absolute()
    stored = pickle.loads(file.read_bytes())
    if stored["format"] not in (1, 2):
        raise ValueError(f"{function_file}: version {stored['format']} is unknown")
    sys.dont_write_bytecode = True
    copies = file.with_name("modules")
    sys.path[:0] = stored.get("path") or _import_path(copies, stored["modules"])
    roles: dict[str, Callable[..., str]] = {
        "solver": _as_solver,
        "problem": _as_problem,
        "generator": _as_generator,
    }
    text = roles[stored.get("role", "solver")](pickle.loads(stored["function"]), *words)
    sys.stdout.flush()
    sys.stdout.buffer.write(text.removesuffix("\n").encode() + b"\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
