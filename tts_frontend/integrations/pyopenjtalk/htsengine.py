"""The synthesizer, borrowed from the real pyopenjtalk where that is installed."""

import os
import sys
import threading
from functools import cache
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import module_from_spec
from typing import Any

import numpy as np

from tts_frontend.errors import FrontendError

_NAME = "pyopenjtalk.htsengine"
_VOICE = os.path.join("htsvoice", "mei_normal.htsvoice")
_lock = threading.Lock()


def synthesize(
    labels: list[str] | tuple[Any, list[str]], speed: float = 1.0, half_tone: float = 0.0
) -> tuple[np.ndarray, int]:
    """Samples on a 16-bit scale, and their rate."""
    if isinstance(labels, tuple) and len(labels) == 2:
        labels = labels[1]  # what run_frontend returned before pyopenjtalk 0.3
    with _lock:
        engine = _engine()
        engine.set_speed(speed)
        engine.add_half_tone(half_tone)
        samples = engine.synthesize(labels) if labels else np.zeros(0)
        return samples, engine.get_sampling_frequency()


def default_voice() -> bytes:
    return os.fsencode(os.path.join(os.path.dirname(_real_spec().origin or ""), _VOICE))


def __getattr__(name: str) -> Any:
    if name != "HTSEngine":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return _engine_class()


@cache
def _engine() -> Any:
    return _engine_class()(default_voice())


@cache
def _engine_class() -> type:
    """Loaded by its path, since its name may lead here, and without the rest of its package."""
    spec, named = _real_spec(), sys.modules.get(_NAME)
    assert spec.loader is not None
    module = module_from_spec(spec)
    spec.loader.exec_module(module)
    if named is not None:
        sys.modules[_NAME] = named
    return module.HTSEngine


def _real_spec() -> ModuleSpec:
    folders = [os.path.join(folder, "pyopenjtalk") for folder in sys.path]
    if spec := PathFinder.find_spec(_NAME, folders):
        return spec
    raise FrontendError("making sound needs a voice: pip install 'tts-frontend[synthesis]'")
