"""The host's line to optarena."""

from __future__ import annotations

import os
import sysconfig
import traceback

_IN, _OUT = (int(os.path.basename(os.environ[name])) for name in ("OPTARENA_IN", "OPTARENA_OUT"))
_DIGITS = 10
_OURS = os.path.dirname(os.path.dirname(os.path.realpath(__file__)))
_STANDARD = tuple(os.path.realpath(sysconfig.get_path(name)) + os.sep
                  for name in ("stdlib", "platstdlib"))


def is_installed(path: str) -> bool:
    return "/site-packages/" in path or "/dist-packages/" in path


def is_users(path: str) -> bool:
    """Neither ours, nor Python's, nor an installed package's."""
    return os.path.isfile(path) and not (
        is_installed(path) or os.path.realpath(path).startswith((*_STANDARD, _OURS + os.sep)))


def _read(count: int) -> bytes:
    data = b""
    while len(data) < count:
        piece = os.read(_IN, count - len(data))
        if not piece:
            os._exit(0)
        data += piece
    return data


def receive() -> str:
    """Unbuffered, since forks take turns to read."""
    return os.fsdecode(_read(int(_read(_DIGITS))))


def send(*lines: str) -> None:
    data = "".join(line + "\n" for line in lines).encode(errors="surrogateescape")
    while data:
        data = data[os.write(_OUT, data):]


def answer(*lines: str) -> None:
    send(*lines, "end")


def raised(error: BaseException, plugin: str, stack: traceback.StackSummary | None = None) -> str:
    """With the innermost place in the user's files."""
    path, number = "-", 0
    for frame in stack or traceback.extract_tb(error.__traceback__):
        if frame.filename == plugin or is_users(frame.filename):
            path, number = frame.filename, frame.lineno or 0
    message = str(error)
    if isinstance(error, SyntaxError) and error.filename:
        path, number, message = error.filename, error.lineno or 0, error.msg
    return f"raised {path}\t{number}\t{type(error).__name__}: {' '.join(message.split())}"
