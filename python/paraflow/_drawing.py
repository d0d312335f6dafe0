"""The picture of whatever has a network."""

from __future__ import annotations

from typing import Any

from paraflow._answer import Answer
from paraflow._files import Path, read_file, text_file
from paraflow._instance import Instance, option_texts
from paraflow._network import Network
from paraflow._picture import READING, Picture


def draw(subject: Any, path: Path | None = None, /, **options: object) -> Picture:
    """Return the picture of a network, and write it to `path` if that is given.

    The subject is a `Network`, an `Instance` or a file, or an `Answer`, whose flow,
    cut or cycle is shown. The options are those with which a file is read.
    """
    given = option_texts(options)
    if unknown := given.keys() - set(READING):
        expected = b", ".join(READING).decode()
        raise ValueError(f"expected one of {expected}, not {min(unknown).decode()}")
    if isinstance(subject, Answer):
        picture = subject._picture()
    elif isinstance(subject, Network):
        picture = Picture(subject, given)
    elif isinstance(subject, Instance):
        given = option_texts(subject.question) | given
        picture = Picture([text_file("<instance>", subject.text)], given)
    else:
        picture = Picture([read_file(subject)], given)
    if path is not None:
        picture.save(path)
    return picture
