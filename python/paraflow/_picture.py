"""Pictures of networks, and the running of the programs that print them."""

from __future__ import annotations

import subprocess
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING

from paraflow import _core, _dimacs
from paraflow._files import Path, encoded, text_file, write_file

if TYPE_CHECKING:
    from paraflow._network import Network

#: Those of the options that say how the files are read.
READING = b"supplies trips towards towards-supplies columns decimal undirected".split()


def printed(printing: _core.Printing) -> bytes:
    """Return the file that gnuplot or Graphviz makes of the script."""
    if not printing.command:
        return printing.script
    ran = subprocess.run(printing.command, input=printing.script, capture_output=True)
    if ran.returncode != 0:
        cause = ran.stderr.decode(errors="replace")
        raise OSError(f"{printing.command[0]} failed: {cause}")
    return printing.finish(ran.stdout)


def svg_if_any(printing: Callable[[bytes], _core.Printing]) -> str | None:
    """Return None where a notebook should show the text instead."""
    try:
        return printed(printing(b"shown.svg")).decode()
    except (ValueError, FileNotFoundError):
        return None


class Picture:
    """A network as Graphviz lays it out. It shows in a notebook."""

    def __init__(
        self,
        instance: Network | Sequence[_core.TextFile],
        options: Mapping[bytes, bytes],
        answer: Callable[[], str] | None = None,
        more: Sequence[_core.TextFile] = (),
    ) -> None:
        given = {name: options[name] for name in READING if name in options}
        names: list[bytes] = []
        if isinstance(instance, Sequence):
            self._files = list(instance)
        else:
            _core.require_readable(len(instance.nodes), len(instance.arcs))
            self._files = [_dimacs.file_of(instance), *more]
            names = [str(node).encode(errors="replace") for node in instance.nodes]
            given |= {} if instance.directed else {b"undirected": b"true"}
        stored = None if answer is None else text_file("<answer>", answer())
        self._native = _core.Picture(self._files, given, stored, names)

    def save(self, path: Path) -> None:
        """Write it as .svg, .pdf or .png, as .dot, or as TikZ in a .tex file."""
        printing = self._native.printing(encoded(path))
        if any(_core.holds_text_of(encoded(path), file) for file in self._files):
            raise ValueError(f"{path}: this is an input; expected another name")
        write_file(path, printed(printing))

    def _repr_svg_(self) -> str:
        return printed(self._native.printing(b"shown.svg")).decode()
