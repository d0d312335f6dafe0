"""A spec as TOML: from a dict, and the sections that start the user's functions."""

from __future__ import annotations

import inspect
import json
import os
import re
from collections.abc import Callable, Mapping
from typing import Any

from paraflow import _core
from paraflow._bundle import Bundle
from paraflow._numbers import bound
from paraflow._own_problem import OwnProblem

#: Without the seed, the order of a set of strings would differ from run to run.
_PYTHON = ("env", "PYTHONHASHSEED=0", "python3", "-m", "paraflow._rival")
_SIZES = ("nodes", "arcs", "bits", "seed")


def _toml(value: object) -> str:
    if isinstance(value, Mapping):
        return (
            "{"
            + ", ".join(f"{_toml(str(k))} = {_toml(v)}" for k, v in value.items())
            + "}"
        )
    if isinstance(value, (list, tuple, range)):
        return "[" + ", ".join(map(_toml, value)) + "]"
    if isinstance(value, os.PathLike):
        value = os.fspath(value)
    if isinstance(value, (str, bool)):
        return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
    if isinstance(value, float):
        return str(value)
    number = bound(value)
    is_short = isinstance(number, int) and number.bit_length() < 63
    return str(number) if is_short else _toml(_core.number_text(number))


def _section(kind: str, table: Mapping[str, Any]) -> str:
    lines = (f"{_toml(key)} = {_toml(value)}\n" for key, value in table.items())
    return f"\n[[{kind}]]\n" + "".join(lines)


def spec_text(spec: Mapping[str, Any]) -> str:
    """Return a dict as TOML, with a section for each of its grids and figures."""
    keys, sections = [], []
    for key, value in {"format": 2, **spec}.items():
        if key not in ("grid", "figure", "solver", "generator", "problem"):
            keys.append(f"{_toml(key)} = {_toml(value)}\n")
            continue
        for table in value if isinstance(value, (list, tuple)) else [value]:
            if not isinstance(table, Mapping):
                raise ValueError(f"expected a dict for each {key}, not {table!r}")
            sections.append(_section(key, table))
    return "".join(keys + sections)


def _program(
    bundle: Bundle, role: str, name: str, value: object, *words: str, **lists: list[str]
) -> str:
    if not re.fullmatch(r"\w[\w.-]*", str(name)):
        raise ValueError(f"expected a word as the name of a {role}, not {name!r}")
    if not callable(value) and role != "problem":
        raise ValueError(f"expected a function as a {role}, not {value!r}")
    file, modules = bundle.add(role, name, value)
    table = {
        "name": name,
        "command": [*_PYTHON, file, *words],
        "files": modules,
        **lists,
    }
    return _section(role, {key: item for key, item in table.items() if item})


def solver_section(bundle: Bundle, name: str, function: object) -> str:
    """Return the section for a function that competes."""
    return _program(bundle, "solver", name, function, "{instance}", "{question}")


def problem_section(bundle: Bundle, problem: OwnProblem) -> str:
    """Return the section for a problem. Only our searches have a counting pass."""
    if not isinstance(problem, OwnProblem):
        raise ValueError(f"expected an OwnProblem, not {problem!r}")
    words = ["{instance}", "{question}", "{method}"]
    words += ["{count}"] if problem.oracle or problem.threshold else []
    return _program(
        bundle, "problem", problem.name, problem, *words, **problem._section()
    )


def generator_section(
    bundle: Bundle, name: str, function: Callable[..., object]
) -> str:
    """Return the section for a generator. Its parameters say what a grid may give."""
    found = (
        inspect.signature(function).parameters.values() if callable(function) else ()
    )
    named = [p for p in found if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)]
    needed = [p.name for p in named if p.default is p.empty]
    optional = [p.name for p in named if p.name not in needed and p.name.islower()]
    words = [f"{own}={{{own}}}" for own in (*needed, *optional)]
    # As in `make(n, seed)`, the two usual ones may have other names.
    if len(needed) == 2 and needed[0] not in _SIZES and needed[1] not in _SIZES[:3]:
        words[:2], needed = ["={nodes}", "={seed}"], []
    options = [own for own in (*needed, *optional) if own not in _SIZES]
    return _program(
        bundle, "generator", name, function, *words, options=options, optional=optional
    )
