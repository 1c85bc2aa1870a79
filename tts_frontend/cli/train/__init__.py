"""`tts-frontend train`: one module per model. Each imports its trainer only when it runs."""

import click

from tts_frontend.cli.lazy import LazyGroup

_MODELS = (
    "romaji", "window", "english", "dictionary", "router", "vectors", "japanese", "glosses",
    "accent", "longer-words", "similarity", "rules",
)  # fmt: skip
_MODULES = {name: f"{__name__}.{name.replace('-', '_')}" for name in _MODELS}


@click.group("train", cls=LazyGroup, modules=_MODULES)
def command() -> None:
    """Rebuild models and learn rules."""
