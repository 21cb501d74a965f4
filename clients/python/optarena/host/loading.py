"""Loads the file without its demonstration, and keeps track of what else it loads."""

from __future__ import annotations

import ast
import builtins
import importlib
import io
import os
import sys
from types import ModuleType
from typing import Any

from .line import is_installed, is_users
from .survey import checksum, imports, names_in, package_of, parse, search_path

_DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
_FEWEST_ARGUMENTS = 2


def _starts_something(node: ast.stmt, starters: set[str]) -> bool:
    return any(isinstance(call, ast.Call) and names_in(call.func) & starters
               for call in ast.walk(node))


def _without_demonstration(tree: ast.Module) -> ast.Module:
    """Many files end by trying the optimiser, with no test of __name__. From the first statement
    that calls one, only definitions and imports are kept. What a definition uses is no optimiser
    being tried, and is kept too."""
    definitions = [node for node in tree.body if isinstance(node, _DEFINITIONS)]
    starters = {node.name for node in definitions if isinstance(node, ast.ClassDef)
                or len(node.args.args) >= _FEWEST_ARGUMENTS}
    starters |= {node.name for node in definitions if _starts_something(node, starters)}
    used: set[str] = set()
    for node in definitions:
        inside = list(ast.walk(node))
        own = {n.arg for n in inside if isinstance(n, ast.arg)}
        own |= {n.id for n in inside if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)}
        used |= {n.id for n in inside if isinstance(n, ast.Name)} - own

    kept, demonstrating = [], False
    for statement in tree.body:
        is_needed = isinstance(statement, (*_DEFINITIONS, ast.Import, ast.ImportFrom)) or (
            isinstance(statement, ast.Assign)
            and any(names_in(target) & used for target in statement.targets))
        is_guarded = isinstance(statement, ast.If) and "__name__" in names_in(statement.test)
        if not (is_needed or is_guarded):
            demonstrating = demonstrating or _starts_something(statement, starters)
        if is_needed or not demonstrating:
            kept.append(statement)
    return ast.Module(kept, tree.type_ignores)


def _file_of(module: Any) -> str:
    return str(getattr(module, "__dict__", {}).get("__file__") or "")


class Loader:
    def __init__(self, path: str) -> None:
        self.path = path
        self.seen = set(sys.modules)
        self.read: set[str] = set()
        self.written: set[str] = set()
        self.folders: list[str] = []

    def load(self) -> ModuleType:
        tree = parse(self.path)
        package = package_of(self.path)[1]
        stem = os.path.splitext(os.path.basename(self.path))[0]
        self.folders = search_path(self.path, tree)
        sys.path[:0] = self.folders
        sys.argv = [self.path]
        self._watch_files()

        module = ModuleType(f"{package}.{stem}" if package else stem)
        module.__file__, module.__package__ = self.path, package
        if not package:
            sys.modules.setdefault(stem, module)
        code = compile(_without_demonstration(tree), self.path, "exec", dont_inherit=True)
        exec(code, vars(module))
        for node in ast.walk(tree):
            if isinstance(node, _DEFINITIONS):
                self._import_early(node, package)
        return module

    @staticmethod
    def _import_early(definition: ast.AST, package: str) -> None:
        """Or each run would import it again."""
        for name in imports(definition, package):
            for candidate in (name.rpartition(".")[0], name):
                try:
                    importlib.import_module(candidate)
                except Exception:  # it is no module, or the run will say what is wrong
                    pass

    def _watch_files(self) -> None:
        plain_open = builtins.open

        def watched_open(file: Any, mode: str = "r", *more: Any, **named: Any) -> Any:
            if isinstance(file, (str, os.PathLike)):
                (self.written if set(mode) & set("wax+") else self.read).add(os.path.realpath(file))
            return plain_open(file, mode, *more, **named)

        setattr(builtins, "open", watched_open)
        setattr(io, "open", watched_open)

    @staticmethod
    def own_modules() -> list[ModuleType]:
        return [module for _, module in sorted(sys.modules.items()) if is_users(_file_of(module))]

    def news(self) -> list[str]:
        """What was loaded since the last time: modules, and the data that lies with the file."""
        paths = [_file_of(module)
                 for name, module in sorted(sys.modules.items()) if name not in self.seen]
        self.seen = set(sys.modules)
        homes = tuple(os.path.join(folder, "") for folder in self.folders)
        data = [path for path in sorted(self.read - self.written)
                if path.startswith(homes) and "/." not in path[len(os.path.commonpath(homes)):]]
        installed = sum(checksum(path) for path in paths
                        if is_installed(path) and path.endswith(".py") and os.path.isfile(path))
        return [*(f"file {path}" for path in paths + data if is_users(path)),
                f"package {installed}"]
