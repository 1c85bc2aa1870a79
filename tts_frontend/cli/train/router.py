"""`tts-frontend train router`."""

import click


@click.command("router")
@click.argument("corpora", nargs=-1, required=True, metavar="CORPUS...")
def command(corpora: tuple[str, ...]) -> None:
    """Train the router, and print its confusion table on unseen words.

    Each CORPUS has rows of id, TAB, Japanese sentence. Run `train dictionary` first.
    """
    from tts_frontend.training.router.build import build_router

    click.echo(build_router(corpora))
