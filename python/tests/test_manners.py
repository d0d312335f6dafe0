"""How the package lives with the interpreter. No test here measures a time."""

import inspect
import os
import threading

import paraflow
from paraflow import experiments, lemmas, strategies

# Bisection would need hours for this.
ENDLESS = """
import os, signal, threading, paraflow
instance = paraflow.generate("crowded", nodes=30, bits=50000)
def solve(**options):
    return paraflow.solve("minimax", instance, method="bisection", **options)
def is_alive():
    return paraflow.solve("staffing", demand=[5] * 7).value == 7
"""


def test_a_time_limit_gives_an_answer(script):
    assert (
        script(ENDLESS + "print(solve(time_limit=1).status, is_alive())")
        == "limit True\n"
    )


def test_ctrl_c_stops_the_solver_itself(script):
    # The signal comes with the first step of the search, so the solver is under way.
    program = """
import sys, time
# A job in the background starts with this signal ignored.
signal.signal(signal.SIGINT, signal.default_int_handler)
class Interrupter:
    def write(self, text):
        sys.stderr = sys.__stderr__
        threading.Thread(target=os.kill, args=(os.getpid(), signal.SIGINT)).start()
sys.stderr = Interrupter()
try:
    solve(trace=True)
except KeyboardInterrupt:
    while len(os.listdir("/proc/self/task")) > 1:
        time.sleep(0.01)
    print("stopped", is_alive())
"""
    assert script(ENDLESS + program) == "stopped True\n"


def test_the_interpreter_may_end_while_a_daemon_thread_solves(script):
    program = """
threading.Thread(target=solve, daemon=True).start()
class Slow:
    def __del__(self, sleep=__import__("time").sleep):
        sleep(0.2)
slow = Slow()
__import__("time").sleep(0.5)
print("done")
"""
    assert script(ENDLESS + program) == "done\n"


def test_other_threads_run_during_a_solve(examples, script):
    # The solve cannot end until this thread has fed it a file.
    program = f"""
import os, threading, paraflow
os.mkfifo("supplies")
found = []
arcs = {str(examples / "routes.csv")!r}
def solve():
    found.append(paraflow.solve("mincost", arcs, supplies="supplies"))
thread = threading.Thread(target=solve)
thread.start()
with open("supplies", "w") as pipe:
    pipe.write("node,supply\\nOsaka,10\\nNagoya,-10\\n")
thread.join()
print(found[0].value)
"""
    assert script(program) == "42\n"


def test_solves_on_many_threads_do_not_mix():
    values = {}

    def solve(k):
        values[k] = {
            paraflow.solve("staffing", demand=[5 * k] * 7).value for _ in range(50)
        }

    threads = [threading.Thread(target=solve, args=(k,)) for k in range(4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert values == {k: {7 * k} for k in range(4)}


def test_no_other_package_is_needed(script):
    program = """
import sys
for name in "networkx pandas numpy hypothesis cloudpickle".split():
    sys.modules[name] = None
import paraflow
network = paraflow.Network([(1, 2)], [[3]], supply={1: 2, 2: -2})
print(paraflow.solve("mincost", network).flow_dict())
try:
    paraflow.experiments.run({}, "out", solvers={"mine": lambda x: 1})
except ValueError as error:
    print(error)
"""
    printed = script(program)
    assert printed.startswith("{1: {2: Fraction(2, 1)}, 2: {}}\n")
    assert "install cloudpickle" in printed


def test_all_that_is_public_is_documented_and_typed():
    for module in (paraflow, experiments, lemmas, strategies):
        for name in set(module.__all__) - {"HEADLINE"}:
            thing = getattr(module, name)
            members = vars(thing).items() if inspect.isclass(thing) else []
            methods = [
                m
                for n, m in members
                if n[0] != "_" and not inspect.ismemberdescriptor(m)
            ]
            assert all(
                inspect.getdoc(x) for x in [thing, *methods] if x is not None
            ), name
    folder = os.listdir(os.path.dirname(paraflow.__file__))
    assert {"py.typed", "_core.pyi"} <= set(folder)


def test_the_build_takes_every_module(source):
    names = {path.name for path in (source / "python/paraflow").glob("*.py")}
    assert names <= set(os.listdir(os.path.dirname(paraflow.__file__)))
