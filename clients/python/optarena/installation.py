"""Finds the optarena program and its library."""

from __future__ import annotations

import ctypes
import functools
import os
import shutil
import subprocess
from pathlib import Path


def program() -> str:
    """$OPTARENA; else the one that this module was built or installed with; else the PATH's."""
    near = (folder / name for folder in list(Path(__file__).resolve().parents)[2:6]
            for name in ("build/optarena", "bin/optarena"))
    found = (os.environ.get("OPTARENA") or next((str(p) for p in near if p.is_file()), None)
             or shutil.which("optarena"))
    if not found:
        raise RuntimeError("cannot find the optarena program; put it on the PATH or set OPTARENA")
    return found


def output_of(*arguments: str) -> str:
    done = subprocess.run([program(), *arguments], capture_output=True, encoding="utf-8",
                          errors="replace", check=False)
    if done.returncode != 0:
        raise (ValueError if done.returncode == 2 else RuntimeError)(done.stderr.strip())
    return done.stdout


@functools.lru_cache(maxsize=None)
def library() -> ctypes.PyDLL:
    """Calls keep the interpreter's lock, so threads may share a problem."""
    path = output_of("paths", "library").rstrip("\n")
    if not path:
        raise RuntimeError("this optarena has no library that Python can load; run \"make\" again")
    return ctypes.PyDLL(path)
