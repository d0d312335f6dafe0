"""Instances as text, and the seeded families that make them."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from paraflow import _core, _tables
from paraflow._files import Path, encoded, read_file, text_file, warn, write_file
from paraflow._network import Network
from paraflow._numbers import bound


def option_text(name: str, value: object) -> bytes:
    """Return the value of an option as a command line would have it."""
    if getattr(value, "ndim", None) == 0:  # One of NumPy's scalars
        value = {"True": True, "False": False}.get(str(value), str(value))
    if isinstance(value, bool):
        return b"true" if value else b"false"
    if isinstance(value, (str, os.PathLike)):
        return encoded(value)
    if name == "columns" and isinstance(value, Mapping):
        return encoded(_tables.columns_text(value))
    if isinstance(value, Iterable) and not isinstance(value, (bytes, Mapping)):
        return b",".join(option_text(name, item) for item in value)
    try:
        return _core.number_text(bound(value)).encode()
    except ValueError as error:
        raise ValueError(f"--{name}: {error}") from None


def option_texts(options: Mapping[str, object]) -> dict[bytes, bytes]:
    """Return keywords as the command's options. One that is None is not given."""
    return {
        encoded(name.replace("_", "-")): option_text(name.replace("_", "-"), value)
        for name, value in options.items()
        if value is not None
    }


def _option_value(text: Any) -> Any:
    if isinstance(text, list):
        return tuple(map(_option_value, text))
    try:
        number = bound(text) if isinstance(text, str) else None
    except ValueError:
        return text
    return number if number is not None and _core.number_text(number) == text else text


def keywords(options: Mapping[str, Any]) -> dict[str, Any]:
    """Return the command's options as keywords, with numbers in place of their text."""
    return {name.replace("-", "_"): _option_value(v) for name, v in options.items()}


def keywords_of_texts(options: Mapping[str, str]) -> dict[str, Any]:
    """Return the same for options whose lists are still texts with commas."""
    return keywords({n: v.split(",") if "," in v else v for n, v in options.items()})


@dataclass(frozen=True, repr=False)
class Instance:
    """The text of a file in any format, with the question that goes with it.

    `solve` takes from `question` the options that it is not given itself.
    `problem` is set when a study hands the instance to your function.
    """

    text: str
    question: Mapping[str, Any] = field(default_factory=dict)
    problem: str | None = None

    @cached_property
    def network(self) -> Network:
        """The `Network` in it, if it is a file with a graph."""
        files = [text_file("<instance>", self.text)]
        if "supplies" in self.question:
            files.append(read_file(self.question["supplies"]))
        names = ("columns", "decimal")
        given = {name: self.question.get(name) for name in names}
        return Network._of_files(files, option_texts(given))

    def write(self, path: Path) -> None:
        """Write the text to a file."""
        write_file(path, self.text)

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        if len(self.text) > 2000:
            return f"<Instance: {self.text.splitlines()[0][:200]!r} ...>"
        is_plain = not any(part in self.text for part in ("\\", '"""', "\r"))
        has_lines = is_plain and self.text.endswith("\n")
        text = f'"""\n{self.text}"""' if has_lines else repr(self.text)
        question = f", {dict(self.question)!r}" if self.question else ""
        return f"Instance({text}{question})"


def families() -> dict[str, str]:
    """Return the name of each family of instances, with a line about it."""
    return _core.families()


def generate(family: str, /, **options: object) -> Instance:
    """Return a seeded instance, byte for byte as `paraflow generate` writes it.

    Every family takes `nodes`, `arcs`, `bits` and `seed`, and some have more options.
    """
    if family not in list(families()):
        raise ValueError(f"expected one of {', '.join(families())}, not {family!r}")
    text, question, ignored = _core.generate(family, option_texts(options))
    for name in ignored:
        warn(f"--{name} plays no part in this instance")
    return Instance(text, keywords_of_texts(question))
