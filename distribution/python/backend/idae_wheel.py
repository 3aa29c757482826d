"""Builds the wheel with the standard library alone (PEP 517), since a bench computer may have no setuptools.

The wheel records the folder of the idae that it was installed from, so it is meant for that computer only.
"""

from __future__ import annotations

import base64
import hashlib
import re
import zipfile
from pathlib import Path

SOURCE = Path(__file__).resolve().parent.parent


def installation() -> tuple[Path, str]:
    """The folder and the version of the unpacked zip or the checkout that holds this package."""
    for jar in SOURCE.parent.glob("lib/workbench-*.jar"):
        return SOURCE.parent, jar.stem.split("-")[1]
    pom = SOURCE.parent.parent / "pom.xml"
    version = re.search(r"<version>([\d.]+)", pom.read_text(encoding="utf-8")) if pom.is_file() else None
    if version is None:
        raise SystemExit(
            "idae is not beside this package. Install it from the folder `python` of the unpacked zip, "
            "or from `distribution/python` of the checkout, with pip 21.3 or newer."
        )
    return pom.parent, version.group(1)


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    home, version = installation()
    info = f"idae-{version}.dist-info"
    files = {f"idae/{path.name}": path.read_bytes() for path in sorted(SOURCE.glob("idae/*.py"))}
    files["idae/py.typed"] = b""
    files["idae/home.txt"] = str(home).encode("utf-8", "surrogateescape")
    files[f"{info}/METADATA"] = (
        f"Metadata-Version: 2.1\nName: idae\nVersion: {version}\n"
        "Summary: Currents and fields of interdigitated electrodes, from the program idae\n"
        "Requires-Python: >=3.8\n"
    ).encode()
    files[f"{info}/WHEEL"] = b"Wheel-Version: 1.0\nGenerator: idae_wheel\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    record = "".join(f"{name},sha256={digest(data)},{len(data)}\n" for name, data in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    wheel = f"idae-{version}-py3-none-any.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel), "w") as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return wheel


def digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
