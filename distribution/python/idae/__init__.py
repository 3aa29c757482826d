"""Currents and fields of interdigitated electrodes, from the program idae.

Each function runs the command of its name, and each keyword is one of that command's flags: ``conc_red="1 mM"`` is
``--conc-red 1mM``, and ``from_`` is ``--from``. A quantity is a text with its unit. True turns a switch on, and a
list repeats a flag. ``print(idae.run("current", help=True))`` lists the flags.

Results are in SI units. A single result is a dict. A table is a pandas DataFrame, or without pandas a list of dicts.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Dict, Optional

from . import _call
from ._call import File, Value
from ._errors import IdaeError, IdaeWarning, InputError, PartialResultWarning

if TYPE_CHECKING:
    from pandas import DataFrame as Table
else:
    Table = Any

Report = Dict[str, Any]

# Without `list`, which `from idae import *` would put in the place of Python's own.
__all__ = [
    "IdaeError", "IdaeWarning", "InputError", "PartialResultWarning", "calibrate", "capacitance", "current", "density",
    "design", "elliptic", "field", "fit", "impedance", "mask", "paper", "read", "run", "sweep", "transient",
    "voltammogram",
]


def current(case: Optional[File] = None, **options: Value) -> Report:
    """The limiting current, and what follows from the geometry."""
    return _call.result("current", [case], options)


def voltammogram(case: Optional[File] = None, **options: Value) -> Table:
    """The current against potential: steady, or with ``scan_rate`` during a cyclic scan."""
    return _call.result("voltammogram", [case], options)


def transient(case: Optional[File] = None, **options: Value) -> Table:
    """The currents and the charge after a potential step."""
    return _call.result("transient", [case], options)


def impedance(case: Optional[File] = None, **options: Value) -> Table:
    """The impedance spectrum between the combs."""
    return _call.result("impedance", [case], options)


def field(case: Optional[File] = None, **options: Value) -> Table:
    """The concentration in the cell, on a grid or at points."""
    return _call.result("field", [case], options)


def density(case: Optional[File] = None, **options: Value) -> Table:
    """The current density along the floor."""
    return _call.result("density", [case], options)


def capacitance(case: Optional[File] = None, **options: Value) -> Report:
    """The capacitance between the combs, or a permittivity from a ``measured`` one."""
    return _call.result("capacitance", [case], options)


def sweep(case: Optional[File] = None, **options: Value) -> Table:
    """The results of ``current`` for a grid (``vary``), or for the rows of a file (``cases``)."""
    return _call.result("sweep", [case], options)


def design(case: Optional[File] = None, **options: Value) -> Report:
    """The best widths, gap and number of pairs under fabrication limits."""
    return _call.result("design", [case], options)


def mask(case: Optional[File] = None, **options: Value) -> Report:
    """Writes the mask to ``output`` (.gds, .dxf or .svg), and returns the sizes that it drew."""
    return _call.result("mask", [case], options)


def read(file: File, **options: Value) -> Table:
    """An instrument file as a tidy table."""
    return _call.result("read", [file], options)


def fit(*files: Value, case: Optional[File] = None, **options: Value) -> Any:
    """The fit of a measurement: a dict for one curve, and a table for several."""
    return _call.result("fit", [case, *files], options)


def calibrate(*given: Value, case: Optional[File] = None, **options: Value) -> Any:
    """A calibration line: a dict, or a table with a row for each of several ``unknown`` samples.

    The standards are the file of a table, or a dict such as ``{"1 mM": "wave.csv", "2 mM": ["4.1 uA", "4.2 uA"]}``.
    """
    return _call.result("calibrate", [case, *given], options)


def elliptic(function: str, **options: Value) -> Report:
    """One elliptic function, at any precision."""
    return _call.result("elliptic", [function], options)


def paper(output: File, **options: Value) -> str:
    """Writes the figures of the paper behind idae into a folder, and says what to open."""
    return _call.text("paper", [], {**options, "output": output})


def list(**options: Value) -> Table:
    """The models with their parameters, the backends and the file formats."""
    return _call.result("list", [], options)


def run(command: str, *operands: Value, **options: Value) -> str:
    """What any command prints: its report for people, its help, or nothing if it is given an ``output`` file."""
    return _call.text(command, operands, options)
