"""A Python function as a solver in a study: the two ends of its way to a process.

The harness starts `python3 -m paraflow._rival FUNCTION INSTANCE QUESTION`. The file
FUNCTION is a pickle of a dict with its `format`, which is 1, the `path` for
imports, the `source` of the function's module, and the `function`, pickled again.
"""

from __future__ import annotations

import inspect
import json
import pathlib
import pickle
import sys
import time
from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

from paraflow._answer import Answer
from paraflow._instance import Instance, keywords
from paraflow._posing import json_form

Solver: TypeAlias = Callable[[Instance], object]


def _pickled(function: Solver) -> bytes:
    try:
        import cloudpickle
    except ImportError:
        home, name = getattr(function, "__module__", ""), repr(function)
        if home == "__main__" or "<locals>" in name or "<lambda>" in name:
            raise ValueError(
                f"another process cannot import {name}; "
                "install cloudpickle, or define it at the top level of a module"
            ) from None
        return pickle.dumps(function)
    return bytes(cloudpickle.dumps(function))


def packed(function: Solver) -> bytes:
    """Return the file for a function. It changes when that does, so runs are redone."""
    if not callable(function):
        raise ValueError(f"expected a function as a solver, not {function!r}")
    module = inspect.getmodule(function)
    try:
        # A function of a module is pickled by its name alone.
        is_named = module is not None and module.__name__ != "__main__"
        source = inspect.getsource(module) if module and is_named else ""
    except (OSError, TypeError):
        source = ""
    try:
        body = _pickled(function)
    except (pickle.PicklingError, TypeError, AttributeError) as error:
        raise ValueError(
            f"{function!r} cannot go to another process: {error}"
        ) from None
    path = [str(pathlib.Path(folder).resolve()) for folder in sys.path]
    return pickle.dumps({"format": 1, "path": path, "source": source, "function": body})


def _report(result: object) -> dict[str, Any]:
    if isinstance(result, Answer):
        return {"status": result.status, "value": result.value}
    if isinstance(result, Mapping):
        return {"status": "optimal", **result}
    if result is None:
        raise ValueError("the function returned None; expected a number or a dict")
    return {"status": "optimal", "value": result}


def main(function_file: str, instance_file: str, question_file: str) -> None:
    """Call the function, and print its result as the harness reads it."""
    stored = pickle.loads(pathlib.Path(function_file).read_bytes())
    if stored["format"] != 1:
        raise ValueError(f"{function_file}: version {stored['format']} is unknown")
    sys.path[:0] = stored["path"]
    function = pickle.loads(stored["function"])
    question = json.loads(pathlib.Path(question_file).read_bytes())
    text = pathlib.Path(instance_file).read_text(encoding="utf-8")
    instance = Instance(text, keywords(question["parameters"]), question["problem"])
    start = time.perf_counter()
    result = function(instance)
    seconds = time.perf_counter() - start
    line = json_form(_report(result)) | {"function_seconds": seconds}
    print("\n" + json.dumps(line))


if __name__ == "__main__":
    main(*sys.argv[1:])
