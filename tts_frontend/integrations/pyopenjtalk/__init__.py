"""pyopenjtalk's interface over our readings and accents.

    from tts_frontend.integrations import pyopenjtalk; pyopenjtalk.install()

Arguments that tune pyopenjtalk's own reader, such as `run_marine`, are accepted and ignored.
"""

import os
import sys
from collections.abc import Iterable
from typing import Any

import numpy as np

from tts_frontend.integrations.pyopenjtalk import htsengine
from tts_frontend.integrations.pyopenjtalk.grammar import TABLES_DIR
from tts_frontend.integrations.pyopenjtalk.htsengine import synthesize
from tts_frontend.integrations.pyopenjtalk.installing import take_the_place
from tts_frontend.integrations.pyopenjtalk.labels import labels_of
from tts_frontend.integrations.pyopenjtalk.openjtalk import OpenJTalk
from tts_frontend.integrations.pyopenjtalk.types import NJDFeature
from tts_frontend.integrations.pyopenjtalk.user_dictionaries import (
    Paths,
    install_dictionary,
    mecab_dict_index,
)
from tts_frontend.userdict import UserDictionary

__all__ = [
    "OPEN_JTALK_DICT_DIR",
    "NJDFeature",
    "OpenJTalk",
    "estimate_accent",
    "extract_fullcontext",
    "g2p",
    "install",
    "load_marine_model",
    "make_label",
    "mecab_dict_index",
    "run_frontend",
    "synthesize",
    "tts",
    "unset_user_dict",
    "update_global_jtalk_with_user_dict",
]

#: The release of pyopenjtalk whose interface this is.
__version__ = "0.4.1"
#: A small folder, since GPT-SoVITS may copy it. Nothing is read from what a caller sets it to.
OPEN_JTALK_DICT_DIR = str(TABLES_DIR).encode()

_global_jtalk = OpenJTalk()


def install(user_dict: str | os.PathLike[str] | UserDictionary | None = None) -> None:
    """Make `import pyopenjtalk` give this module, here and in the processes started from here.

    `user_dict` is one of our user dictionaries. Its words win over those that the program loads.
    """
    install_dictionary(user_dict)
    take_the_place(sys.modules[__name__])


def g2p(
    text: str,
    kana: bool = False,
    join: bool = True,
    run_marine: bool = False,
    use_vanilla: bool = False,
    jtalk: object = None,
    **_: object,
) -> Any:
    """Phonemes, or with `kana` katakana: as one string, or without `join` as a list."""
    return _chosen(jtalk).g2p(text, kana, join)


def run_frontend(
    text: str,
    run_marine: bool = False,
    use_vanilla: bool = False,
    jtalk: object = None,
    **_: object,
) -> list[NJDFeature]:
    """A dict for each word, with its grammar, its sound and its place in an accent phrase."""
    return _chosen(jtalk).run_frontend(text)


def make_label(njd_features: Iterable[NJDFeature], jtalk: object = None, **_: object) -> list[str]:
    """HTS full-context labels for words, which the caller may have edited or made."""
    return labels_of(njd_features)


def extract_fullcontext(
    text: str,
    run_marine: bool = False,
    use_vanilla: bool = False,
    jtalk: object = None,
    **_: object,
) -> list[str]:
    return make_label(run_frontend(text, jtalk=jtalk))


def tts(
    text: str,
    speed: float = 1.0,
    half_tone: float = 0.0,
    run_marine: bool = False,
    use_vanilla: bool = False,
    jtalk: object = None,
    **_: object,
) -> tuple[np.ndarray, int]:
    """Our labels in the real pyopenjtalk's voice: samples on a 16-bit scale, and their rate."""
    return synthesize(extract_fullcontext(text, jtalk=jtalk), speed, half_tone)


def update_global_jtalk_with_user_dict(paths: Paths = "", *, path: Paths = "") -> None:
    """Read with these compiled dictionaries from now on, in place of any earlier ones.

    pyopenjtalk calls the argument `path`, and pyopenjtalk-plus `paths`.
    """
    global _global_jtalk
    _global_jtalk = OpenJTalk(userdic=paths or path)


def unset_user_dict() -> None:
    update_global_jtalk_with_user_dict()


def estimate_accent(njd_features: list[NJDFeature]) -> list[NJDFeature]:
    """The words as they are: they have our accent already."""
    return njd_features


def load_marine_model(model_dir: object = None, dict_dir: object = None) -> None:
    """Does nothing: our accent takes the place of marine's."""


def _lazy_init() -> None:
    """Programs call this to fetch Open JTalk's dictionary, which we do not need."""


def _chosen(jtalk: object) -> OpenJTalk:
    return jtalk if isinstance(jtalk, OpenJTalk) else _global_jtalk


def __getattr__(name: str) -> Any:
    if name == "HTSEngine":
        return htsengine.HTSEngine
    if name == "DEFAULT_HTS_VOICE":
        return htsengine.default_voice()
    raise AttributeError(f"tts-frontend stands in for pyopenjtalk here, and has no {name!r}")
