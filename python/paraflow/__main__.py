"""`python -m paraflow` is the command, and so is the script that the wheel installs."""

import os
import sys
from typing import NoReturn

from paraflow._command import PROGRAM


def main() -> NoReturn:
    """Become the command. A study that starts `python3` gets this interpreter's."""
    if sys.prefix != sys.base_prefix:
        folders = [os.path.dirname(sys.executable), *os.get_exec_path()]
        os.environ["PATH"] = os.pathsep.join(folders)
    os.execv(PROGRAM, [str(PROGRAM), *sys.argv[1:]])


if __name__ == "__main__":
    main()
