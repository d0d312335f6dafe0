"""`python -m paraflow` is the command, and so is the script that the wheel installs."""

import os
import sys
from typing import NoReturn

from paraflow._command import PROGRAM


def main() -> NoReturn:
    """Become the command."""
    os.execv(PROGRAM, [str(PROGRAM), *sys.argv[1:]])


if __name__ == "__main__":
    main()
