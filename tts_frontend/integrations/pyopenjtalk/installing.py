"""Puts a module in pyopenjtalk's place: for later imports, earlier ones and child processes."""

import os
import sys
from importlib import import_module
from pathlib import Path
from types import FunctionType, ModuleType

_NAMES = ("pyopenjtalk", "pyopenjtalk_plus")
_SUBMODULES = ("htsengine", "openjtalk", "types")
_CHILD_PATH = str(Path(__file__).with_name("child_path"))


def take_the_place(ours: ModuleType) -> None:
    for name in _NAMES:
        if (real := sys.modules.get(name)) and real is not ours:
            _redirect(real, ours)
        sys.modules[name] = ours
        for submodule in _SUBMODULES:
            sys.modules[f"{name}.{submodule}"] = import_module(f"{ours.__name__}.{submodule}")
    # Style-Bert-VITS2 calls pyopenjtalk in a Python process that it starts.
    path = os.environ.get("PYTHONPATH", "")
    if _CHILD_PATH not in path.split(os.pathsep):
        os.environ["PYTHONPATH"] = _CHILD_PATH + os.pathsep + path if path else _CHILD_PATH


def _redirect(real: ModuleType, ours: ModuleType) -> None:
    """Whoever holds the real module, or has imported a function from it, now calls ours."""
    swaps = {
        function: getattr(ours, name)
        for name in ours.__all__
        if isinstance(function := vars(real).get(name), FunctionType)
    }
    for module in list(sys.modules.values()):
        # Not by getattr, which would wake modules that load themselves when first touched.
        if issubclass(type(module), ModuleType):
            names = object.__getattribute__(module, "__dict__")
            for name, value in list(names.items()):
                if type(value) is FunctionType and value in swaps:
                    names[name] = swaps[value]
