"""Finds the program."""

from __future__ import annotations

import functools
import os
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Iterator

from ._errors import IdaeError


def command(windows: bool = os.name == "nt") -> list[str]:
    """The words that start idae."""
    for home in _homes():
        if windows:
            # A checkout has no lib, but keeps the jars that its launcher built under Git Bash.
            for lib in (home / "lib", home / ".idae-build" / "lib"):
                if any(lib.glob("workbench-*.jar")):
                    return _java(home, lib)
        elif (home / "idae").is_file():
            # Some tools unpack a zip without the permission to execute.
            return ["/bin/sh", str(home / "idae")]
    named = os.environ.get("IDAE_HOME")
    cause = f"IDAE_HOME is {named}, which holds no idae" if named else "the program idae was not found"
    raise IdaeError(f"{cause}; set IDAE_HOME to the folder of the unpacked zip, or install this package from it again")


def _homes() -> Iterator[Path]:
    if os.environ.get("IDAE_HOME"):
        yield Path(os.environ["IDAE_HOME"]).resolve()
        return
    package = Path(__file__).resolve().parent
    recorded = package / "home.txt"
    if recorded.is_file():
        yield Path(recorded.read_text(encoding="utf-8", errors="surrogateescape"))
    else:
        # Not installed, but imported where it lies in the zip or the checkout.
        yield from list(package.parents)[1:3]
    on_path = shutil.which("idae")
    if on_path:
        yield Path(on_path).resolve().parent


def _java(home: Path, lib: Path) -> list[str]:
    """Starts Java as idae.bat does. Through that script, cmd.exe would act on any % or & in a value."""
    java_home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(java_home, "bin") if java_home else None)
    if java is None:
        raise IdaeError("Java is missing; install Java 17 or newer, or set JAVA_HOME")
    options = shlex.split(os.environ.get("IDAE_JAVA_OPTS", "").replace("\\", "\\\\"))
    settings = ["-Xlog:disable", *_archive(java, home, lib), f"-Didae.home={home}"]
    return [java, *settings, *options, "-cp", str(lib / "*"), "org.idae.internal.workbench.Start"]


@functools.lru_cache(maxsize=None)
def _archive(java: str, home: Path, lib: Path) -> tuple[str, ...]:
    """The option for the archive of classes that idae.bat keeps, which is written first if need be."""
    cache = Path(os.environ.get("LOCALAPPDATA") or tempfile.gettempdir()) / "idae"
    maker = ["-cp", str(lib / "*"), "org.idae.internal.workbench.ClassArchive"]
    folders = [str(lib), str(home / "examples"), str(cache)]
    done = subprocess.run([java, *maker, *folders], stdin=subprocess.DEVNULL, capture_output=True, check=False)
    archive = cache / done.stdout.decode("ascii", errors="replace").strip().rpartition("\n")[2]
    return (f"-XX:SharedArchiveFile={archive}",) if archive.is_file() and archive.stat().st_size > 0 else ()
