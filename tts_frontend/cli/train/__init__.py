"""`tts-frontend train`: one module per model. Each imports its trainer only when it runs."""

import click

from tts_frontend.cli.lazy import LazyGroup

_MODELS = (
    "romaji", "window", "english", "dictionary", "router", "vectors", "japanese", "glosses",
    "accent", "similarity", "rules",
)  # fmt: skip


@click.group("train", cls=LazyGroup, modules={name: f"{__name__}.{name}" for name in _MODELS})
def command() -> None:
    """Rebuild models and learn rules."""
