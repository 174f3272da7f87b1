"""Running this Python and this Leftmost without root's rights, wherever they are installed."""

import os
import pwd
import shutil
import sys
import sysconfig
from pathlib import Path

_PROJECT = ("reference_engine", "adapters", "harness", "cases")


def as_ordinary_user(spare, *owned):
    """Options for `Running`. As root, the user is nobody, who is given the folders `owned`, and in
    `spare` a copy of whatever lies out of their reach."""
    if os.geteuid() != 0:
        return {}
    nobody = pwd.getpwnam("nobody")
    for folder in owned:
        os.chown(folder, nobody.pw_uid, nobody.pw_gid)

    def reachable(folder, *parts):
        if all(step.stat().st_mode & 0o001 for step in (folder, *folder.parents)):
            return folder
        copy = spare / folder.relative_to("/")
        for part in parts or ["."]:
            unwanted = shutil.ignore_patterns("site-packages", "test", "*.opt-?.pyc", "*.a")
            shutil.copytree(folder / part, copy / part, True, unwanted, _link, dirs_exist_ok=True)
        return copy

    base = Path(sys.base_prefix).resolve()
    python = reachable(base, "bin", sys.platlibdir)
    project = reachable(Path(__file__).resolve().parents[2], *_PROJECT)
    packages = reachable(Path(sysconfig.get_path("purelib")).resolve())
    program = python / "bin" / f"python{sysconfig.get_python_version()}"
    return {
        "command": [program, "-S", "-c", "from harness.cli import main; main()"],
        "env": {
            "PYTHONPATH": f"{project}{os.pathsep}{packages}",
            "LD_LIBRARY_PATH": str(python / sys.platlibdir),
            "PATH": os.defpath,
        },
        "user": nobody.pw_uid,
        "group": nobody.pw_gid,
        "extra_groups": [],
    }


def _link(source, destination):
    try:
        os.link(source, destination)
    except OSError:
        shutil.copy2(source, destination)
