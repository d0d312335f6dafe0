"""The claims of the papers, tested in exact arithmetic as `paraflow lemmas` does."""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import Any, Literal

from paraflow import _command
from paraflow._files import read_file
from paraflow._instance import Instance
from paraflow._network import Network

__all__ = ["Claim", "Finding", "check", "claims"]


@dataclass(frozen=True)
class Claim:
    """A statement from a paper, with the verdict that we have `recorded` for it."""

    id: str
    source: str
    statement: str
    recorded: Literal["holds", "refuted"]


@dataclass(frozen=True)
class Finding:
    """What became of a claim on so many `cases`. That it holds is only evidence.

    A refuted claim has a small `counterexample`, and a sentence on its `failure`.
    """

    claim: Claim
    verdict: Literal["holds", "refuted", "untested"]
    cases: int
    counterexample: Instance | None
    failure: str | None


def _entries(prefixes: tuple[str, ...], text: str = "", **options: object) -> Any:
    ran = _command.run(["lemmas"], list(prefixes), {"json": True, **options}, text=text)
    return json.loads(ran.stdout)["claims"]


def _claim(entry: dict[str, Any]) -> Claim:
    return Claim(entry["id"], entry["source"], entry["statement"], entry["recorded"])


def claims(*prefixes: str) -> list[Claim]:
    """Return the claims whose ids start with any of the prefixes, or else all."""
    return [_claim(entry) for entry in _entries(prefixes, list=True)]


def check(
    *prefixes: str, cases: int | None = None, seed: int = 1, instance: object = None
) -> list[Finding]:
    """Try those claims on the smallest instances, and on `cases` random ones.

    With an `instance`, which is a path, a `Network` or an `Instance`, try only that.
    """
    options: dict[str, object] = {"cases": cases, "seed": seed}
    text = ""
    if instance is not None:
        is_text = isinstance(instance, (Network, Instance))
        text = str(instance) if is_text else read_file(instance).text
        options["instance"] = "-"
    return [
        Finding(
            _claim(entry),
            entry["verdict"],
            entry["cases"],
            Instance(entry["counterexample"]) if entry["counterexample"] else None,
            entry.get("failure", {}).get("sentence"),
        )
        for entry in _entries(prefixes, text, **options)
    ]
