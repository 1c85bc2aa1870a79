"""`tts-frontend serve`."""

import os
from typing import Any

import click

from tts_frontend.errors import FrontendError
from tts_frontend.server.settings import Settings, load_settings

_DEFAULTS = Settings()


@click.command("serve")
@click.option("--listen", metavar="HOST:PORT", help=f"[default: {_DEFAULTS.listen}]")
@click.option("--http", metavar="HOST:PORT", help="Also serve the page and POST /v1/read here.")
@click.option(
    "--http-hosts", metavar="NAME", multiple=True, help="Another name that browsers may use for it."
)
@click.option("--workers", metavar="N", help="Processes on the port; one a core.  [default: 1]")
@click.option("--user-dict", metavar="FILE", help="The user dictionary; made if it is missing.")
@click.option("--config", metavar="FILE", help="Settings in YAML.")
@click.option(
    "--rules", metavar="NAME=FILE", multiple=True, help="A rule file that callers may name."
)
@click.option(
    "--list", "lists", metavar="NAME=FILE", multiple=True, help="A word list for FindSimilar."
)
@click.option(
    "--corpus", "corpora", metavar="NAME=FILE", multiple=True, help="Passages for FindTwisters."
)
@click.option("--tls-cert", metavar="FILE", help="The server's certificate chain, in PEM.")
@click.option("--tls-key", metavar="FILE", help="Its private key, in PEM.")
@click.option("--tls-client-ca", metavar="FILE", help="Require client certificates from this CA.")
@click.option("--metrics", metavar="HOST:PORT", help="Serve Prometheus metrics here.")
@click.option(
    "--max-calls", metavar="N", help=f"Long calls a worker holds.  [default: {_DEFAULTS.max_calls}]"
)
@click.option(
    "--max-streams",
    metavar="N",
    help=f"Streams a worker holds.  [default: {_DEFAULTS.max_streams}]",
)
@click.option(
    "--grace", metavar="SECONDS", help=f"Time to drain on SIGTERM.  [default: {_DEFAULTS.grace:g}]"
)
@click.option("--log-level", metavar="LEVEL", help="debug, info, warning or error.")
@click.option("--log-text/--no-log-text", default=None, help="Log requests, with users' text.")
def command(config: str | None, **flags: Any) -> None:
    """Run the daemon: gRPC, and with --http a page to see, hear and correct readings.

    Each setting can also come from the environment (TTS_FRONTEND_WORKERS) or the --config file.
    Dictionary writes from beyond loopback need TTS_FRONTEND_WRITE_TOKEN, which has no flag, so
    that it stays out of process lists.
    """
    settings = load_settings(flags, os.environ, config)
    # Imported here so that listing the commands does not load gRPC.
    from tts_frontend.server.daemon import run_daemon

    if not settings.http:
        return run_daemon(settings)
    try:
        from tts_frontend.web.site import serve_http
    except ImportError as error:
        raise FrontendError(f"--http needs pip install 'tts-frontend[http]' ({error})") from None
    return run_daemon(settings, serve_http)
