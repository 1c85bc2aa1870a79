"""`--encoding`, for every command that reads a user's file."""

import click

from tts_frontend.textfiles.encoding import codec_named

encoding_option = click.option(
    "--encoding",
    metavar="NAME",
    callback=lambda context, option, name: None if name is None else codec_named(name),
    help="The input's encoding, such as cp932 or euc-jp, where detection cannot tell.",
)
