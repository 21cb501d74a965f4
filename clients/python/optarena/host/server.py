"""Answers optarena's messages. Each run is a fork, so nothing is left for the next."""

from __future__ import annotations

import gc
import os
import platform
import signal
import sys
import time
import traceback
from types import ModuleType
from typing import Any, NoReturn

from ..seeding import generators_in_use, renew, seed_everything
from . import line
from .calling import Call
from .entries import entries
from .loading import Loader
from .objective import Library, make_objective
from .survey import Survey


class Server:
    def __init__(self) -> None:
        self.path = os.environ["OPTARENA_PLUGIN"]
        self.loader = Loader(self.path)
        self.module = ModuleType("nothing")
        self.generators: list[Any] = []
        self.library: Library | None = None
        try:
            self.library = Library() if os.environ.get("OPTARENA_LIBRARY") else None
        except (OSError, AttributeError):
            traceback.print_exc()

    def serve(self) -> NoReturn:
        while True:
            message = line.receive()
            word, _, rest = message.split("\n")[0].partition(" ")
            if word == "survey":
                self.survey(rest)
            elif word == "load":
                self.load(rest)
            elif word == "begin":
                self.begin()
            elif word == "gate" and self.library:
                line.answer(f"said {self.library.say(rest.encode()).decode()}")
            elif word == "call":
                self.call(Call(message))
            else:
                line.answer(*(self.loader.news() if rest == "1" else []))
                os._exit(0)

    def survey(self, working_folder: str) -> None:
        try:
            line.answer(*Survey(self.path, working_folder).lines())
        except (SyntaxError, ValueError) as error:
            line.answer(line.raised(error, self.path))

    def load(self, wanted: str) -> None:
        seed_everything(0)
        try:
            self.module = self.loader.load()
            found = [text for entry in entries(self.module, wanted) for text in entry.lines()]
            line.answer(*found, *self.loader.news())
        except BaseException as error:
            missing = ["missing"] if isinstance(error, ModuleNotFoundError) else []
            line.answer(line.raised(error, self.path), *missing)
        self.generators = generators_in_use([self.module, *self.loader.own_modules()])
        gc.freeze()  # or each fork would copy all the memory that the collector visits

    def begin(self) -> None:
        _flush()
        child = os.fork()
        if child == 0:
            line.answer()
            return
        status = os.waitpid(child, 0)[1]
        if os.WIFSIGNALED(status):
            if os.WTERMSIG(status) != signal.SIGKILL:
                signal.signal(os.WTERMSIG(status), signal.SIG_DFL)
            os.kill(os.getpid(), os.WTERMSIG(status))
        if status != 0:
            os._exit(os.WEXITSTATUS(status))

    def call(self, call: Call) -> None:
        start = time.process_time()

        def report(*lines: str) -> None:
            _flush()
            line.answer(*lines, f"seconds {time.process_time() - start}")

        def stop() -> NoReturn:
            """It never returns to the file, which might catch an exception and go on."""
            report(line.raised(RuntimeError("stopped"), self.path, traceback.extract_stack()))
            self.serve()

        seed_everything(call.seed)
        renew(self.generators)
        try:
            call.make(entries(self.module, call.entry)[0],
                      make_objective(None if call.by_pipe else self.library, stop))
            report()
        except BaseException as error:
            traceback.print_exc()
            report(line.raised(error, self.path))


def _flush() -> None:
    for stream in (sys.stdout, sys.stderr):
        if not stream.closed:
            stream.flush()


def main() -> None:
    server = Server()
    library = ["library"] if server.library else []
    line.answer(f"version Python {platform.python_version()}", *library)
    server.serve()
