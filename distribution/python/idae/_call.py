"""Turns a call into a command line, and what that prints into values, warnings and exceptions."""

from __future__ import annotations

import json
import os
import re
import subprocess
import warnings
from decimal import Decimal
from typing import Any, Iterable, Mapping, NamedTuple, Union

from . import _launcher
from ._errors import IdaeError, IdaeWarning, InputError, PartialResultWarning

File = Union[str, "os.PathLike[str]"]
Value = Union[None, bool, int, float, Decimal, File, Iterable[Any]]

_BAD_INPUT = 2
_MESSAGE = re.compile(r"^(warning|error): (.*?)\s*(?=^warning: |^error: |\Z)", re.MULTILINE | re.DOTALL)

# By default Python shows a warning once, and a second result would seem free of it.
warnings.filterwarnings("always", category=IdaeWarning, append=True)


class _Printed(NamedTuple):
    text: str
    warnings: list[str]
    errors: list[str]


def text(command: str, operands: Iterable[Value], options: Mapping[str, Value]) -> str:
    """What a command prints."""
    return _execute(command, operands, options).text


def result(command: str, operands: Iterable[Value], options: Mapping[str, Value]) -> Any:
    """A dict for a single result, and a table for many."""
    if "format" in options or ("output" in options and command != "mask"):
        raise TypeError(f"{command}() returns its result; to have idae write it, call idae.run({command!r}, ...)")
    printed = _execute(command, operands, {**options, "format": "json"})
    try:
        data = json.loads(printed.text, parse_float=float if options.get("digits") is None else Decimal)
    except ValueError as cut:
        raise (InputError if printed.errors else IdaeError)(
            "\n".join(printed.errors) or f"idae printed no result, but {printed.text[:200]!r}"
        ) from cut
    remarks = {key: said for key, said in (("warnings", printed.warnings), ("errors", printed.errors)) if said}
    if isinstance(data, dict):
        return {**data, **remarks}
    try:
        import pandas
    except ImportError:
        return data
    table = pandas.DataFrame(data)
    table.attrs.update(remarks)
    return table


def _execute(command: str, operands: Iterable[Value], options: Mapping[str, Value]) -> _Printed:
    words = [command]
    for operand in operands:
        words += ["./" + word if word.startswith("-") else word for word in _words(operand)]
    for name, value in options.items():
        flag = "--" + name.rstrip("_").replace("_", "-")
        if isinstance(value, bool):
            words += [flag] if value else []
        else:
            words += [f"{flag}={word}" for word in _words(value)]
    try:
        done = subprocess.run(
            _launcher.command() + words,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except OSError as failure:
        raise IdaeError(f"idae could not be started: {failure}") from failure
    said = _MESSAGE.findall(done.stderr)
    printed = _Printed(
        done.stdout,
        [message for kind, message in said if kind == "warning"],
        [message for kind, message in said if kind == "error"],
    )
    refused = done.returncode == _BAD_INPUT
    # A refusal that comes with output concerns only some rows or files.
    partial = refused and bool(done.stdout.strip())
    for message in printed.warnings:
        warnings.warn(message, IdaeWarning, stacklevel=4)
    if done.returncode != 0 and not partial:
        message = "\n".join(printed.errors) or done.stderr.strip() or f"idae ended with status {done.returncode}"
        raise (InputError if refused else IdaeError)(message)
    for message in printed.errors:
        warnings.warn(message, PartialResultWarning, stacklevel=4)
    return printed


def _words(value: Value) -> list[str]:
    """One word for a single value, and one for each item of a list or a dict."""
    if value is None:
        return []
    if isinstance(value, (str, os.PathLike)):
        return [os.fspath(value)]
    if hasattr(value, "columns"):
        raise TypeError("idae reads a table from a file; save it with to_csv(index=False), and give the file's name")
    if isinstance(value, Mapping):
        return [f"{key}={word}" for key, item in value.items() for word in _words(item)]
    if not isinstance(value, Iterable):
        return [str(value)]
    words = [word for item in value for word in _words(item)]
    if not words:
        raise InputError("a list of values is empty; give at least one, or leave the argument out")
    return words
