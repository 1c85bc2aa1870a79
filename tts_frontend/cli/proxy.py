"""`tts-frontend proxy`."""

import logging
import math
from importlib.util import find_spec
from typing import Any

import click

from tts_frontend.choices import EMOJI_MODES, SKIPPABLE, URL_MODES
from tts_frontend.errors import FrontendError
from tts_frontend.reading import Reading


@click.command("proxy")
@click.option("--engine", required=True, metavar="URL",
              help="Such as http://127.0.0.1:50021, or port 10101 for AivisSpeech.")  # fmt: skip
@click.option("--listen", metavar="HOST:PORT", default="127.0.0.1:50022", show_default=True)
@click.option("--timeout", type=float, metavar="SECONDS", default=120, show_default=True,
              help="The longest that the engine may stay silent.")  # fmt: skip
@click.option("--user-dict", metavar="FILE", help="A user dictionary, beside the engine's own.")
@click.option("--skip", type=click.Choice(SKIPPABLE), multiple=True,
              help="Leave this unspoken. May be repeated.")  # fmt: skip
@click.option("--emoji", type=click.Choice(EMOJI_MODES), default="skip", show_default=True)
@click.option("--urls", type=click.Choice(URL_MODES), default="read", show_default=True)
def command(
    engine: str, listen: str, timeout: float, user_dict: str | None, **options: Any
) -> None:
    """Stand in front of a VOICEVOX or AivisSpeech engine.

    Its clients change only their port. Their text is read here, and all else is passed on.
    """
    if not 0 < timeout < math.inf:
        raise click.UsageError("--timeout must be a number of seconds above 0")
    if find_spec("aiohttp") is None:
        raise FrontendError("the proxy needs aiohttp: pip install 'tts-frontend[http]'")
    # Imported here so that listing the commands loads neither aiohttp nor MeCab.
    import asyncio

    from tts_frontend import Frontend
    from tts_frontend.integrations.proxy.engine import parse_engine_url
    from tts_frontend.integrations.proxy.server import serve_until_signal
    from tts_frontend.server.address import address_of, bind, parse_address

    url = parse_engine_url(engine)
    with bind(parse_address(listen)) as listener:
        address = address_of(listener)
        if url.port == address.port and url.host in (address.host, "localhost"):
            raise FrontendError(f"--engine is the proxy's own address, {address}")
        logging.basicConfig(format="%(asctime)s %(levelname)s %(message)s")
        logging.getLogger("tts_frontend").setLevel(logging.INFO)
        frontend = Frontend(user_dict)

        def read(text: str, words: Any) -> Reading:
            return frontend.read(text, 1, words=words, accent=True, **options)

        read("準備", ())  # Reports a bad dictionary now, and loads the accent model.
        asyncio.run(serve_until_signal(listener, url, timeout, read))
