"""A command group that imports a subcommand only when it is asked for."""

from importlib import import_module
from typing import Any

import click

from tts_frontend.errors import FrontendError


class LazyGroup(click.Group):
    """`modules` maps each subcommand's name to a module that defines `command`."""

    def __init__(self, *args: Any, modules: dict[str, str], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._modules = modules

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self._modules)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self._modules:
            return None
        return import_module(self._modules[cmd_name]).command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except ModuleNotFoundError as error:
            raise FrontendError(
                f"this command needs the module {error.name}; the README lists the extras"
            ) from error
