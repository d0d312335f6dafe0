"""All that a study needs of the user's Python: functions, modules and versions.

The harness copies these files into the study's folder, under `inputs/bundled`. Their
names say nothing of where they came from, so a run has one key anywhere.
"""

from __future__ import annotations

import dis
import importlib.machinery
import importlib.metadata
import importlib.util
import io
import json
import pathlib
import pickle
import platform
import sys
import sysconfig
from collections.abc import Iterator
from types import CodeType, FunctionType, ModuleType
from typing import Any

FORMAT = 2


def _locate(name: str) -> tuple[str | None, list[str]]:
    """Return the file of a module and the folders of its parts, without importing."""
    if name in sys.modules:
        members = getattr(sys.modules[name], "__dict__", {})
        return members.get("__file__"), list(members.get("__path__", ()))
    parent, _, last = name.rpartition(".")
    folders = _locate(parent)[1] if parent else sys.path
    spec = importlib.machinery.PathFinder.find_spec(last, folders)
    if spec is None:
        return None, []
    return spec.origin, list(spec.submodule_search_locations or ())


def _is_users(name: str, file: pathlib.Path) -> bool:
    """Return whether it is neither Python's, nor ours, nor installed."""
    return (
        name.partition(".")[0] not in ("paraflow", "__main__", "__mp_main__")
        and file.is_file()
        and not file.is_relative_to(sysconfig.get_path("stdlib"))
        and {"site-packages", "dist-packages"}.isdisjoint(file.parts)
    )


def _imports_in(code: CodeType, package: str) -> Iterator[str]:
    """Yield each module that the code may import, also inside its functions."""
    steps = [s for s in dis.get_instructions(code) if s.opname != "EXTENDED_ARG"]
    for level, members, step in zip(steps, steps[1:], steps[2:]):
        if step.opname == "IMPORT_NAME" and level.argval <= len(package.split(".")):
            if package or not level.argval:
                name = "." * level.argval + step.argval
                name = importlib.util.resolve_name(name, package)
                yield from (name, *(f"{name}.{part}" for part in members.argval or ()))
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _imports_in(constant, package)


def _module_of(part: object) -> str:
    name = part.__name__ if isinstance(part, ModuleType) else None
    home = name or getattr(part if callable(part) else type(part), "__module__", "")
    return home if isinstance(home, str) else ""


def _pickled(value: object) -> tuple[bytes, list[str]]:
    """Return its pickle, and the modules that this names or imports."""
    try:
        from cloudpickle import CloudPickler as Pickler
    except ImportError:
        from pickle import Pickler
    names: list[str] = []
    is_plain = Pickler is pickle.Pickler

    class Reader(Pickler):  # type: ignore[misc]
        def persistent_id(self, part: object) -> None:
            if isinstance(part, CodeType):
                names.extend(_imports_in(part, ""))
            names.append(_module_of(part))

        def reducer_override(self, part: object) -> Any:
            """Leave out where a function was written, so that a move is no change."""
            if is_plain:
                return NotImplemented
            if isinstance(part, CodeType):
                moved = part.replace(co_filename="<bundled>", co_firstlineno=1)
                return self.dispatch_table[CodeType](moved)
            recipe = super().reducer_override(part)
            if isinstance(part, FunctionType) and recipe is not NotImplemented:
                recipe[1][1].pop("__file__", None)  # From its new globals.
            return recipe

    body = io.BytesIO()
    advice = "install cloudpickle, or define it at the top level of a module"
    try:
        Reader(body).dump(value)
    except (pickle.PicklingError, TypeError, AttributeError) as error:
        cause = f"{error}; {advice}" if is_plain else error
        raise ValueError(f"{value!r} cannot go to another process: {cause}") from None
    if is_plain and "__main__" in names:
        raise ValueError(f"another process cannot import {value!r}; {advice}")
    return body.getvalue(), names


class Bundle:
    """A folder for `paraflow experiment run --bundle`."""

    def __init__(self, folder: pathlib.Path) -> None:
        self.folder = folder
        self._imported: set[str] = set()

    def add(self, role: str, title: str, value: object) -> tuple[str, list[str]]:
        """Store a function or a problem. Return its file, and those of its modules."""
        body, names = _pickled(value)
        modules = self._copy_modules(names)
        stored = {"format": FORMAT, "role": role, "modules": modules, "function": body}
        name = f"bundled/{role}-{title}.pickle"
        self._write(name, pickle.dumps(stored, protocol=4))
        return name, [f"bundled/modules/{module}" for module in modules]

    def _copy_modules(self, names: list[str]) -> list[str]:
        copied, seen = [], {""}
        for name in names:  # The list grows on the way.
            if name in seen:
                continue
            seen.add(name)
            parent = name.rpartition(".")[0]
            names.append(parent)
            place, folders = _locate(name)
            if place is None or not _is_users(name, file := pathlib.Path(place)):
                self._imported.add(name.partition(".")[0])
                continue
            package = name if folders else parent
            last = (
                file.name
                if folders
                else name.rpartition(".")[2] + "".join(file.suffixes)
            )
            copied.append(pathlib.PurePosixPath(*package.split("."), last).as_posix())
            self._write(f"bundled/modules/{copied[-1]}", file.read_bytes())
            if file.suffix == ".py":
                names += _imports_in(compile(file.read_bytes(), file, "exec"), package)
            # These are what it has imported by other means than a statement.
            members = getattr(sys.modules.get(name), "__dict__", {}).values()
            names += [] if folders else map(_module_of, list(members))
        return sorted(copied)

    def note_versions(self) -> None:
        """Store those of Python, and of the packages that are or will be imported."""
        versions: dict[str, Any] = {"python": platform.python_version()}
        names = self._imported | {name.partition(".")[0] for name in list(sys.modules)}
        providers = importlib.metadata.packages_distributions()
        for name in sorted(names - sys.stdlib_module_names):
            stated = getattr(sys.modules.get(name), "__dict__", {}).get("__version__")
            if name in providers:
                versions[name] = importlib.metadata.version(providers[name][0])
            elif isinstance(stated, str):
                versions[name] = stated
        self._write("versions.json", json.dumps(versions).encode())

    def _write(self, name: str, content: bytes) -> None:
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_bytes(content)
