"""What a file is and what it imports, from its text alone."""

from __future__ import annotations

import ast
import os
import re
import sys
import warnings
import zlib
from collections.abc import Iterator
from importlib.machinery import ModuleSpec, PathFinder

from .line import is_installed, is_users

_LEVELS_UP = 3
_PROTOCOL_LINE = re.compile(r"([a-z]+)\s*([-%{\d]|$)")


def parse(path: str) -> ast.Module:
    with open(path, "rb") as file, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return ast.parse(file.read(), path)


def package_of(path: str) -> tuple[str, str]:
    """The folder that must be on the path, and the package that the file is in, or ""."""
    folder = os.path.dirname(path)
    names: list[str] = []
    while os.path.isfile(os.path.join(folder, "__init__.py")) and folder != os.sep:
        folder, name = os.path.split(folder)
        names.insert(0, name)
    return folder, ".".join(names)


def imports(tree: ast.AST, package: str) -> Iterator[str]:
    """What `from a import b` names may be a module, so a.b is among them."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            parts = package.split(".")
            base = parts[:len(parts) + 1 - node.level] if node.level else []
            module = ".".join(part for part in (*base, node.module) if part)
            yield from (f"{module}.{alias.name}".lstrip(".") for alias in node.names)


def names_in(tree: ast.AST) -> set[str]:
    return {getattr(node, "id", "") or getattr(node, "attr", "") or getattr(node, "name", "")
            for node in ast.walk(tree) if isinstance(node, (ast.Name, ast.Attribute, ast.alias))}


def search_path(path: str, tree: ast.Module) -> list[str]:
    """The file's folder and its package's; and a folder a little higher, if that has a module
    which is found nowhere else, as for a file that is meant to be run from its project's top."""
    root, package = package_of(path)
    folders = list(dict.fromkeys([root, os.path.dirname(path)]))
    for top in sorted({name.split(".")[0] for name in imports(tree, package)}):
        higher = os.path.dirname(path)
        for _ in range(_LEVELS_UP):
            if top in sys.builtin_module_names or PathFinder.find_spec(top, folders + sys.path):
                break
            higher = os.path.dirname(higher)
            if PathFinder.find_spec(top, [higher]):
                folders.append(higher)
    return folders


def checksum(path: str) -> int:
    with open(path, "rb") as file:
        return zlib.crc32(file.read())


def _package_line(name: str, spec: ModuleSpec) -> str:
    """The names of the folders of metadata hold the version."""
    origin = spec.origin or ""
    home = os.path.dirname(os.path.dirname(origin) if spec.submodule_search_locations else origin)
    versions = sorted(e for e in os.listdir(home) if e.lower().startswith(name.lower() + "-"))
    return f"package {name} {checksum(origin)} {' '.join(versions)}"


class Words:
    """What a file mentions, from one walk: a package may have hundreds of files."""

    def __init__(self, path: str, tree: ast.Module) -> None:
        self.names: set[str] = set()
        self.texts: set[str] = set()
        self.modules: set[str] = set()
        package = package_of(path)[1]
        for node in ast.walk(tree):
            if isinstance(node, ast.Name):
                self.names.add(node.id)
            elif isinstance(node, ast.Attribute):
                self.names.add(node.attr)
            elif isinstance(node, ast.Constant) and isinstance(node.value, str):
                self.texts.add(node.value)
            elif isinstance(node, (ast.Import, ast.ImportFrom)):
                self.modules.update(imports(node, package))
                self.names.update(alias.name for alias in node.names)

    def uses_client(self, name: str) -> bool:
        return name in self.names and any(m.split(".")[0] == "optarena" for m in self.modules)

    def reads_input(self) -> bool:
        return bool(self.names & {"stdin", "input", "fileinput"})

    def speaks_protocol(self) -> bool:
        words = {found[1] for found in map(_PROTOCOL_LINE.match, self.texts) if found}
        if "stdin" in self.names:
            return bool(words & {"evaluate", "describe"})
        return "describe" in words and "end" in words or "evaluate" in words and (
            self.reads_input() or "lower" in words and "upper" in words)


class Survey:
    def __init__(self, path: str, working_folder: str) -> None:
        tree = parse(path)
        self.working_folder = working_folder
        self.words = {path: Words(path, tree)}
        self.folders = search_path(path, tree)
        self.files = {path}
        self.followed: set[str] = set()
        self.packages: dict[str, str] = {}
        waiting = [path]
        while waiting:
            waiting += self._follow(waiting.pop())
        self.kind = self._kind(path, tree)

    def _follow(self, path: str) -> Iterator[str]:
        """A text may name a folder for sys.path, or a module for importlib."""
        words = self.words[path]
        texts = sorted(text for text in words.texts if "\0" not in text and "\n" not in text)
        homes = (os.path.dirname(path), self.working_folder)
        beside = [os.path.join(home, text) for text in texts for home in homes]
        wanted = set(words.modules)
        if {"sys", "path"} <= words.names:
            self.folders += filter(os.path.isdir, beside)
            self.followed.clear()
        if words.names & {"import_module", "__import__"}:
            wanted.update(text for text in texts if text.replace(".", "_").isidentifier())
        found = [file for name in sorted(wanted - self.followed) for file in self._files_of(name)]
        self.followed |= wanted
        if words.names & {"exec", "run_path", "spec_from_file_location", "subprocess", "system"}:
            found += (file for file in beside if file.endswith(".py"))
        for file in (os.path.realpath(file) for file in dict.fromkeys(found) if is_users(file)):
            if file not in self.files:
                self.files.add(file)
                try:
                    self.words[file] = Words(file, parse(file))
                    yield file
                except (SyntaxError, ValueError):
                    pass  # a compiled module, or one that fails if it is ever imported

    def _files_of(self, name: str) -> Iterator[str]:
        folders = self.folders + sys.path
        for part in name.split("."):
            spec = PathFinder.find_spec(part, folders) if part else None
            if spec is None:
                return
            if spec.origin and is_installed(spec.origin):
                if part not in self.packages and part != "optarena":
                    self.packages[part] = _package_line(part, spec)
                return
            yield spec.origin or ""
            folders = [os.path.join(folder, part) for folder in folders]

    def _kind(self, path: str, tree: ast.Module) -> str:
        """A package's other modules may do anything, so of those only the client counts."""
        near = [words for file, words in self.words.items()
                if file == path or not package_of(file)[1]]
        runs, serves = (any(w.uses_client(name) for w in self.words.values())
                        for name in ("Run", "serve"))
        if runs != serves:
            return "algorithm" if runs else "problem"
        if runs or any(words.speaks_protocol() for words in near):
            return "program"
        if any(isinstance(node, ast.ClassDef) or isinstance(node, ast.FunctionDef)
               and len(node.args.args + node.args.kwonlyargs + node.args.posonlyargs) > 1
               for node in tree.body):
            return "existing"
        may_speak = any(w.reads_input() for w in self.words.values()) or any(
            w.names & {"subprocess", "os", "runpy", "sys"} for w in near)
        return "program" if may_speak else "script"

    def lines(self) -> list[str]:
        return [f"kind {self.kind}", *(f"file {file}" for file in sorted(self.files)),
                *sorted(self.packages.values())]
