"""The way of files and of their warnings to and from the library."""

from __future__ import annotations

import inspect
import os
import sys
import warnings
from typing import TypeAlias

from paraflow import _core

Path: TypeAlias = str | os.PathLike[str]


class InputWarning(UserWarning):
    """The input was read, but perhaps not as it was meant."""


def encoded(text: Path) -> bytes:
    """Return a path or an option as the library takes it."""
    data = os.fsencode(text)
    if b"\0" in data:
        raise ValueError(f"{text!r} has a zero byte; expected text")
    return data


def text_file(name: str, text: str | bytes) -> _core.TextFile:
    """Return a file that is on no disk. Messages call it `name`."""
    data = text.encode(errors="replace") if isinstance(text, str) else text
    return _core.decode_file(name, data)


def read_file(source: object) -> _core.TextFile:
    """Read a path, an open file, or a string of several lines as the text itself."""
    if isinstance(source, str) and "\n" in source:
        return text_file("<text>", source)
    if isinstance(source, (str, os.PathLike)):
        return _core.read_file(encoded(source))
    if hasattr(source, "read"):
        return text_file("<file>", source.read())
    raise ValueError(f"expected a path or an instance, not {type(source).__name__}")


def write_file(path: Path, content: str | bytes) -> None:
    """Replace the file whole, or leave it as it was and raise OSError."""
    _core.write_file(encoded(path), content)


def warn(message: str, category: type[Warning] = InputWarning) -> None:
    """Warn at the nearest line that is the user's."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)


def listen(is_warning: bool, line: str) -> None:
    """Pass on a warning of a reader, or a step of a traced search."""
    if is_warning:
        warn(line)
    else:
        print(line, file=sys.stderr)
