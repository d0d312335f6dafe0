"""Weakens the checkers one part at a time, and lists the parts that no forgery needs.

usage: mutants.py BUILD_FOLDER

A part is one side of an `&&` in a condition that must hold, one side of an `||` in one
that must not, or the later rounds of a loop with a requirement in it. All are compiled
into one program, and a variable of the environment switches one off.
"""

import os
import pathlib
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

SOURCE = pathlib.Path(__file__).resolve().parents[2]
FOLDER = "paraflow/certificates"
SWITCH = """#include <cstdlib>
inline bool is_off(int part) {
  static const int chosen = std::atoi(std::getenv("PARAFLOW_MUTANT"));
  return part == chosen;
}
"""
#: Each starts a condition, and comes with the operator whose sides are its parts.
CONDITIONS = [
    (r"\brequire\(", "&&"),
    (r"\breturn (?!require|judge)", "&&"),
    (r"!\(", "||"),
    (r"\bif \((?=[^;{]*\) \{\s*refuse)", "||"),
]


def masked(text):
    """The text with blanks in place of its comments and strings."""
    return re.sub(r'//.*|"[^"\n]*"', lambda found: " " * len(found[0]), text)


def end_of(text, start, stops):
    """Where one of the stops, or a bracket that was opened before, ends a phrase."""
    depth = 0
    for place in range(start, len(text)):
        if depth == 0 and (text[place] in ")]}" or text.startswith(stops, place)):
            return place
        depth += (text[place] in "([{") - (text[place] in ")]}")


def sides(text, start, operator):
    """The spans that the operator joins, also inside brackets."""
    end, spans = end_of(text, start, (",", ";")), []
    while start < end:
        stop = end_of(text, start, ("&&", "||", ",", ";", " ? ", " : "))
        joiners = text[start - 2 : start], text[stop : stop + 2]
        inner = re.match(r"\s*\(", text[start:stop])
        if operator in joiners:
            spans.append((start, stop))
        elif inner:
            spans += sides(text, start + inner.end(), operator)
        start = stop + 2
    return spans


def weakened(path, parts):
    """The file with a switch round each part. This adds their places to `parts`."""
    text = path.read_text()
    code, insertions = masked(text), []

    def number(start, end):
        line = text.count("\n", 0, start + len(re.match(r"\s*", text[start:])[0])) + 1
        parts.append(f"{path.name}:{line}: {' '.join(text[start:end].split())}")
        return len(parts)

    for pattern, operator in CONDITIONS:
        for found in re.finditer(pattern, code):
            for start, end in sides(code, found.end(), operator):
                switch = "(is_off({}) || (" if operator == "&&" else "(!is_off({}) && ("
                insertions += [(start, switch.format(number(start, end))), (end, "))")]
    for found in re.finditer(r"\bfor \(", code):
        body = end_of(code, found.end(), ()) + 1
        has_braces = code.startswith(" {", body)
        end = end_of(code, body + 2, ()) if has_braces else end_of(code, body, (";",))
        if re.search(r"\b(require\w*|refuse)\(", code[body:end]):
            part = number(found.start(), body)
            insertions.append((found.start(), "if (int rounds = 0; true) "))
            insertions.append((body, f" if (is_off({part}) && rounds++) break; else"))
    for place, addition in sorted(insertions, key=lambda pair: -pair[0]):
        text = text[:place] + addition + text[place:]
    return text


def build(folder, parts):
    """Links the forgeries against the weakened checkers."""
    copy = folder / "mutants" / FOLDER
    (copy / "common").mkdir(parents=True, exist_ok=True)
    original = SOURCE / "lib" / FOLDER
    for path in sorted(original.rglob("*.?pp")):
        (copy / path.relative_to(original)).write_text(weakened(path, parts))
    sources = [*sorted(copy.rglob("*.cpp")), "tests/certificates/forgeries.cpp"]
    sources += ["tests/certificates/own_functions.cpp"]
    sources += ["tests/support/main.cpp", "tests/support/sandbox.cpp"]
    unit = folder / "mutants/unit.cpp"
    top = SWITCH + "#define DOCTEST_CONFIG_IMPLEMENT\n"
    unit.write_text(top + "".join(f'#include "{source}"\n' for source in sources))
    libraries = "pkg-config --libs gmp fmt zlib clp icu-i18n icu-uc".split()
    subprocess.run(
        ["c++", "-std=c++20", "-O1", "-w", "-D_GLIBCXX_ASSERTIONS", unit, "-o"]
        + [unit.with_suffix(""), f"-I{unit.parent}", f"-I{SOURCE}", f"-I{SOURCE}/lib"]
        + [f'-DPARAFLOW_COMMAND="{folder}/paraflow"', f'-DPARAFLOW_SOURCE="{SOURCE}"']
        # The library has the checkers too, and the first definition counts.
        + ["-Wl,--allow-multiple-definition"]
        + [folder / "experiments/libparaflow-experiments.a"]
        + [folder / "lib/libparaflow.a"]
        + subprocess.check_output(libraries, text=True).split(),
        check=True,
    )
    return unit.with_suffix("")


def main(folder):
    parts = []
    program = build(pathlib.Path(folder).resolve(), parts)

    def passes(part):
        variables = os.environ | {"PARAFLOW_MUTANT": str(part)}
        words = ["timeout", "60", program, "--abort-after=1"]
        return subprocess.run(words, env=variables, capture_output=True).returncode == 0

    if not passes(0):
        sys.exit("The forgeries fail on the checkers as they are.")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = list(pool.map(passes, range(1, len(parts) + 1)))
    spare = [part for part, has_passed in zip(parts, passed) if has_passed]
    print(*spare, f"{len(spare)} of {len(parts)} parts have no forgery.", sep="\n")
    sys.exit(1 if spare else 0)


if __name__ == "__main__":
    main(*sys.argv[1:])
