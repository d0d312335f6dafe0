"""Exact, certified parametric and multicriteria network optimisation.

`solve` answers every problem of the command, on files and on a `Network`. An `Oracle`
or a `Threshold` gives an algorithm of your own every search, and a `Search` makes it
parametric by hand. `hunt` finds hard instances, `experiments` runs studies, and
`lemmas` tests the papers' claims and yours. `strategies` is for Hypothesis.
"""

import importlib
from types import ModuleType
from typing import TYPE_CHECKING

from paraflow import _core
from paraflow._all_networks import all_networks
from paraflow._answer import Answer, VerificationError
from paraflow._counting import Counted, Tally
from paraflow._drawing import draw
from paraflow._files import InputWarning
from paraflow._hunt import Hunted, hunt
from paraflow._instance import Instance, families, generate
from paraflow._linear import LAMBDA, Linear
from paraflow._network import Network
from paraflow._numbers import exact
from paraflow._oracle import Oracle, Threshold
from paraflow._own_problem import OwnProblem
from paraflow._picture import Picture
from paraflow._search import EarlyStop, Interval, Search, bisect, gallop
from paraflow._solving import Problem, problems, solve, verify

__version__ = _core.version
__all__ = [
    "Answer",
    "Counted",
    "EarlyStop",
    "Hunted",
    "InputWarning",
    "Instance",
    "Interval",
    "LAMBDA",
    "Linear",
    "Network",
    "Oracle",
    "OwnProblem",
    "Picture",
    "Problem",
    "Search",
    "Tally",
    "Threshold",
    "VerificationError",
    "all_networks",
    "bisect",
    "draw",
    "exact",
    "families",
    "gallop",
    "generate",
    "hunt",
    "problems",
    "solve",
    "verify",
]

if TYPE_CHECKING:
    from paraflow import experiments as experiments  # noqa: F401
    from paraflow import lemmas as lemmas  # noqa: F401
    from paraflow import strategies as strategies  # noqa: F401
else:

    def __getattr__(name: str) -> ModuleType:
        if name not in ("experiments", "lemmas", "strategies"):
            raise AttributeError(f"module 'paraflow' has no attribute {name!r}")
        return importlib.import_module(f"paraflow.{name}")
