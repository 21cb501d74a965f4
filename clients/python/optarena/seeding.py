"""Makes every usual source of random numbers follow a run's seed."""

from __future__ import annotations

import random
import sys
from collections.abc import Sequence
from importlib.machinery import PathFinder
from types import FunctionType, ModuleType
from typing import Any

_ENTROPY = "numpy.random.bit_generator"
_plain_seed = random.Random.seed


class _NumpyWatcher:
    """Seeds NumPy if it is imported only after the run has begun."""

    def __init__(self, seed: int, entropy: random.Random) -> None:
        self.seed, self.entropy = seed, entropy

    def find_spec(self, name: str, path: Sequence[str] | None, target: Any = None) -> Any:
        spec = PathFinder.find_spec(name, path) if name == "numpy.random" else None
        if spec is not None and spec.loader is not None:
            execute = spec.loader.exec_module

            def execute_and_seed(module: Any) -> None:
                execute(module)
                _seed_numpy(self.seed, self.entropy)

            setattr(spec.loader, "exec_module", execute_and_seed)
        return spec


def _seed_numpy(seed: int, entropy: random.Random) -> None:
    # default_rng(), RandomState() and seed(None) all ask this function for their entropy.
    if _ENTROPY in sys.modules:
        setattr(sys.modules[_ENTROPY], "randbits", entropy.getrandbits)
    sys.modules["numpy.random"].seed(seed % 2**32)


def seed_everything(seed: int) -> None:
    """Seeds `random` and NumPy's global generator. One that is made without a seed, or is
    reseeded without one, gets its seed from this one too."""
    entropy = random.Random(f"entropy {seed}")

    def reseed(self: random.Random, a: Any = None, version: int = 2) -> None:
        _plain_seed(self, entropy.getrandbits(128) if a is None else a, version)

    setattr(random.Random, "seed", reseed)
    shared = getattr(random.random, "__self__")
    setattr(random, "seed", shared.seed)
    random.seed(seed)
    sys.meta_path[:] = [finder for finder in sys.meta_path if not isinstance(finder, _NumpyWatcher)]
    if "numpy.random" in sys.modules:
        _seed_numpy(seed, entropy)
    else:
        sys.meta_path.insert(0, _NumpyWatcher(seed, entropy))


def generators_in_use(modules: Sequence[ModuleType]) -> list[Any]:
    """Those that loading a file has made, as with `rng = default_rng()` at its top. Left alone,
    they would give each run the same numbers."""
    numpy = sys.modules.get("numpy.random")
    kinds = (random.Random, *((numpy.Generator, numpy.RandomState) if numpy else ()))
    shared = (getattr(random.random, "__self__"), numpy and numpy.random.__self__)
    found: dict[int, Any] = {}
    for module in modules:
        for holder in list(vars(module).values()):
            for item in (holder, *_held_by(holder)):
                if issubclass(type(item), kinds) and not any(item is own for own in shared):
                    found.setdefault(id(item), item)
    return [item for item in found.values() if not isinstance(item, random.SystemRandom)]


def _held_by(holder: Any) -> list[Any]:
    """A class's attributes, and the defaults of functions and methods."""
    inside = list(vars(holder).values()) if issubclass(type(holder), type) else []
    functions = [item for item in (holder, *inside) if type(item) is FunctionType]
    return inside + [default for function in functions for default in function.__defaults__ or ()]


def renew(generators: list[Any]) -> None:
    """After `seed_everything`."""
    for generator in generators:
        if hasattr(generator, "bit_generator"):
            generator.bit_generator.state = type(generator.bit_generator)().state
        else:
            generator.seed()
