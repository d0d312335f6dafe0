"""The command that comes with the package.

A study forks a process for each run, which is not safe in a notebook's threads and
would measure the notebook's memory. So studies and claims go through the command.
"""

from __future__ import annotations

import pathlib
import subprocess
from collections.abc import Mapping

from paraflow._files import Path
from paraflow._instance import option_texts

PROGRAM = pathlib.Path(__file__).with_name("paraflow")


def run(
    words: list[str],
    operands: list[Path],
    options: Mapping[str, object],
    *,
    text: str = "",
    folder: Path | None = None,
    environment: Mapping[str, str] | None = None,
) -> subprocess.CompletedProcess[str]:
    """Run it with `text` as its input. Its exit code is then 0, or 1 for a check."""
    flags = [
        b"--" + name + (b"" if value == b"true" else b"=" + value)
        for name, value in option_texts(options).items()
        if value != b"false"
    ]
    ran = subprocess.run(
        [PROGRAM, *words, *flags, "--", *operands],
        input=text,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        cwd=folder,
        env=environment,
    )
    if ran.returncode == 2:
        raise ValueError(ran.stderr.strip().removeprefix("paraflow: "))
    if ran.returncode not in (0, 1):
        raise RuntimeError(f"paraflow ended with {ran.returncode}: {ran.stderr}")
    return ran
