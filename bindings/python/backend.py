"""Builds the wheel, which carries the executable.

pip calls `build_wheel`, which compiles the executable. `python backend.py PLATFORM BUILT OUT` packs one that is built.
"""

from __future__ import annotations

import base64
import hashlib
import platform
import re
import subprocess
import sys
import sysconfig
import tempfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
VERSION = re.findall(r'^VERSION = "(.+)"', (HERE / "sere/_jobs.py").read_text("utf-8"), re.MULTILINE)[0]
METADATA = f"""\
Metadata-Version: 2.1
Name: sere
Version: {VERSION}
Summary: Ecological community assembly: which communities can form, in what order, and with what odds
Author: The Sere developers
License: MIT
Classifier: Typing :: Typed
Requires-Python: >=3.9
Requires-Dist: numpy>=1.21
Requires-Dist: pandas>=1.3
Provides-Extra: networkx
Requires-Dist: networkx>=2.6; extra == "networkx"
"""
TAGS = {
    "linux-x64": "linux_x86_64",
    "linux-arm64": "linux_aarch64",
    "osx-x64": "macosx_12_0_x86_64",
    "osx-arm64": "macosx_12_0_arm64",
    "win-x64": "win_amd64",
}


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    script = HERE.parents[1] / "scripts/build-executable"
    if not script.exists():
        raise RuntimeError("Building sere needs its whole repository, and the .NET SDK. Or install a wheel.")
    system = {"darwin": "osx", "win32": "win"}.get(sys.platform, "linux")
    processor = "arm64" if platform.machine().lower() in ("arm64", "aarch64") else "x64"
    with tempfile.TemporaryDirectory() as built:
        subprocess.run(["bash", script, f"{system}-{processor}", built], check=True)
        return pack(Path(built), re.sub("[-.]", "_", sysconfig.get_platform()), Path(wheel_directory))


def tag_of(name: str, built: Path) -> str:
    glibc = built / "GLIBC"
    if not glibc.exists():
        return TAGS[name]
    return TAGS[name].replace("linux", "manylinux_" + glibc.read_text().strip().replace(".", "_"))


def pack(built: Path, tag: str, out: Path) -> str:
    """Writes a wheel with the executable and the notices in `built`, and returns its name."""
    info = f"sere-{VERSION}.dist-info"
    program = "sere.exe" if tag.startswith("win") else "sere"
    files = {f"sere/{file.name}": file.read_bytes() for file in sorted(HERE.glob("sere/*.*"))}
    files[f"sere/bin/{program}"] = (built / program).read_bytes()
    for notice in [HERE.parents[1] / "LICENSE", HERE.parents[1] / "THIRD-PARTY-NOTICES.md", *sorted(built.glob("*NOTICES*"))]:
        files[f"{info}/{notice.name}"] = notice.read_bytes()
    files[f"{info}/METADATA"] = METADATA.encode()
    files[f"{info}/WHEEL"] = f"Wheel-Version: 1.0\nGenerator: sere\nRoot-Is-Purelib: false\nTag: py3-none-{tag}\n".encode()
    record = [f"{name},sha256={digest(content)},{len(content)}\n" for name, content in files.items()]
    files[f"{info}/RECORD"] = "".join([*record, f"{info}/RECORD,,\n"]).encode()

    wheel = f"sere-{VERSION}-py3-none-{tag}.whl"
    with zipfile.ZipFile(out / wheel, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (0o100755 if name.startswith("sere/bin/") else 0o100644) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel


def digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")


if __name__ == "__main__":
    pack(Path(sys.argv[2]), tag_of(sys.argv[1], Path(sys.argv[2])), Path(sys.argv[3]))
