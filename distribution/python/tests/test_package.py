"""Tests the installed package against the real program. Run it in the folder of an unpacked zip."""

import contextlib
import importlib.util
import io
import os
import re
import subprocess
import tempfile
import unittest
import warnings
from decimal import Decimal
from pathlib import Path
from unittest import mock

import idae
from idae import _launcher

CASE = "examples/microchannel.toml"
HAS_PANDAS = importlib.util.find_spec("pandas") is not None


def rows(table):
    return table.to_dict("records") if HAS_PANDAS else table


class AnyPython(unittest.TestCase):
    """What differs with and without pandas, or with where the package was installed from."""

    def test_keywords_are_flags(self):
        found = idae.current(
            width="5 µm", gap="5 um", height="10 um", length="2 mm", pairs=65, conc_red="1 mM",
            diffusion="6.5e-6 cm2/s", temperature=None,
        )
        self.assertAlmostEqual(found["limiting_current_A"], 8.12523e-6, delta=1e-11)

    def test_a_table_has_the_type_that_the_docs_promise(self):
        table = idae.voltammogram(Path(CASE), from_="-0.1 V", to="0.1 V", points=3)
        self.assertEqual(type(table).__name__, "DataFrame" if HAS_PANDAS else "list")
        self.assertEqual([row["potential_V"] for row in rows(table)], [-0.1, 0, 0.1])


@unittest.skipUnless(HAS_PANDAS, "these run once, where pandas is")
class WithPandas(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def test_no_command_lacks_its_function(self):
        overview = subprocess.run(_launcher.command() + ["--help"], capture_output=True, text=True).stdout
        commands = set(re.findall(r"^  ([a-z-]+)  ", overview, re.MULTILINE)) - {"gui"}
        self.assertIn("current", commands)
        for command in commands:
            with self.subTest(command), mock.patch("idae._call._execute") as execute:
                execute.return_value.text = "{}"
                getattr(idae, command)(*([] if command == "list" else ["x"]))
                self.assertEqual(execute.call_args.args[0], command)

    def test_each_function_returns_what_it_declares(self):
        calls = [
            (idae.transient, [CASE], {"at": ["1 ms", "1 s"]}),
            (idae.impedance, ["examples/conductivity.toml"], {"at": "1 kHz"}),
            (idae.field, [CASE], {"grid": "3x3"}),
            (idae.density, [CASE], {"points": 5}),
            (idae.capacitance, ["examples/film.toml"], {}),
            (idae.design, [CASE], {"min_width": "5 um", "min_gap": "5 um", "span": "1 mm"}),
            (idae.mask, [CASE], {"output": self.folder / "chip.gds"}),
            (idae.read, ["examples/microchannel_wave.csv"], {}),
            (idae.list, [], {}),
        ]
        for function, operands, options in calls:
            with self.subTest(function.__name__), warnings.catch_warnings():
                warnings.simplefilter("ignore", idae.IdaeWarning)
                found = function(*operands, **options)
                expected = {"Report": "dict", "Table": "DataFrame"}[function.__annotations__["return"]]
                self.assertEqual(type(found).__name__, expected)
                self.assertGreater(len(found), 0)
        self.assertGreater((self.folder / "chip.gds").stat().st_size, 0)

    def test_bad_input_raises_with_the_message(self):
        with self.assertRaisesRegex(idae.InputError, "--gap.*unit"):
            idae.current(CASE, gap=5)
        with self.assertRaisesRegex(TypeError, "idae.run"):
            idae.current(CASE, output="a.csv")

    def test_a_warning_points_to_the_call(self):
        with self.assertWarnsRegex(idae.IdaeWarning, "outside the calibrated range") as caught:
            found = idae.calibrate({"0": "0.1 uA", "1 mM": ["2 uA", "2.2 uA"], "2 mM": "4.1 uA"}, unknown="8.1 uA")
        self.assertEqual(caught.filename, __file__)
        self.assertAlmostEqual(found["concentration_mol_per_m3"], 4)

    def test_a_bad_row_or_file_loses_no_other(self):
        cases = self.folder / "-a & 5% b.csv"
        cases.write_text("gap (um)\n5\n-1\n10\n")
        with self.assertWarnsRegex(idae.PartialResultWarning, "line 3"):
            table = idae.sweep(CASE, cases=cases)
        self.assertEqual(table["limiting_current_A"].count(), 2)
        self.assertIn("line 3", table.attrs["errors"][0])
        with self.assertWarnsRegex(idae.PartialResultWarning, "gone.csv"):
            fits = idae.fit(["examples/microchannel_wave.csv", "gone.csv"])
        self.assertAlmostEqual(fits["plateau_A"][0], 8.125e-6, delta=3e-8)

    def test_digits_are_not_rounded_to_a_float(self):
        # K(m = 1/2) = Γ(1/4)² / (4 √π)
        self.assertIn(Decimal("1.85407467730137191843385034720"), idae.elliptic("K", m=0.5, digits=30).values())

    def test_the_start_for_windows_needs_no_shell(self):
        _launcher._archive.cache_clear()
        with mock.patch.dict(os.environ, LOCALAPPDATA=str(self.folder)):
            words = _launcher.command(windows=True)
        (archive,) = self.folder.glob("idae/classes-*.jsa")
        self.assertIn(f"-XX:SharedArchiveFile={archive}", words)
        with mock.patch("idae._launcher.command", return_value=words):
            self.assertIn("8.12523 µA", idae.run("current", CASE))

    def test_a_missing_program_is_named(self):
        with mock.patch.dict(os.environ, IDAE_HOME=str(self.folder)):
            with self.assertRaisesRegex(idae.IdaeError, "IDAE_HOME is .* holds no idae"):
                idae.list()

    def test_the_docs_print_what_they_show(self):
        page = Path("docs/python.md").read_text(encoding="utf-8")
        blocks = re.findall(r"^```python\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?", page, re.MULTILINE | re.DOTALL)
        self.assertGreater(len(blocks), 1)
        names = {}
        for code, shown in blocks:
            with contextlib.redirect_stdout(io.StringIO()) as printed:
                exec(code, names)
            self.assertEqual(printed.getvalue(), shown)
