"""Runs a command on a terminal of its own, and prints all that it showed there.

usage: terminal.py [AWAITED TYPED]... -- COMMAND...
Once each awaited text has appeared, the text after it is typed.
"""

import os
import pty
import signal
import sys

split = sys.argv.index("--")
script = [os.fsencode(word) for word in sys.argv[1:split]]
child, terminal = pty.fork()
if child == 0:
    # A job in the background starts with this signal ignored.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    os.environ["TERM"] = "xterm"
    os.execvp(sys.argv[split + 1], sys.argv[split + 1 :])

signal.alarm(300)
shown, start = b"", 0
while True:
    try:
        more = os.read(terminal, 4096)
    except OSError:
        break
    if not more:
        break
    shown += more
    if script and script[0] in shown[start:]:
        start = len(shown)
        os.write(terminal, script[1])
        del script[:2]
os.waitpid(child, 0)
sys.stdout.buffer.write(shown)
sys.exit(len(script))
