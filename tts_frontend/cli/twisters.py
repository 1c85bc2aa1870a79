"""`tts-frontend twisters`."""

import json

import click

from tts_frontend.cli.encoding_option import encoding_option
from tts_frontend.errors import FrontendError
from tts_frontend.textfiles import file_name


@click.command("twisters")
@click.argument("query", required=False)
@click.option("--in", "path", required=True, metavar="FILE", help="A text, or a saved index.")
@click.option("--method", type=click.Choice(["jpma-1", "jpma-2"]),
              help="jpma-1, the default, keeps every sound; jpma-2 only consonants.")  # fmt: skip
@click.option("--top", type=click.IntRange(min=1), default=10, show_default=True,
              help="The most passages.")  # fmt: skip
@click.option("--format", "form", type=click.Choice(["tsv", "json"]), default="tsv",
              show_default=True)  # fmt: skip
@click.option("--ngram", type=int, help="From 2 to 7. By default 3 to 5, by the size of the text.")
@click.option("--min-length", type=click.IntRange(min=1), default=1, show_default=True,
              help="Leave out passages of fewer kana.")  # fmt: skip
@click.option("--save", metavar="FILE", help="Save the index, to give it to --in later.")
@click.option("--user-dict", metavar="FILE", help="A user dictionary.")
@encoding_option
def command(
    query: str | None,
    path: str,
    method: str | None,
    top: int,
    form: str,
    ngram: int | None,
    min_length: int,
    save: str | None,
    user_dict: str | None,
    encoding: str | None,
) -> None:
    """Find the passages that are hard to say in the same way as QUERY."""
    from tts_frontend import Frontend
    from tts_frontend.search import open_twisters

    if query is None and not save:
        raise click.UsageError("give QUERY, or --save to build an index")
    frontend = Frontend(user_dict, preload=False)
    index = open_twisters(
        path, frontend, method=method, ngram=ngram, min_length=min_length, encoding=encoding
    )
    if not len(index):
        raise FrontendError(f"{file_name(path)} has no passage of {min_length} or more kana")
    if save:
        index.save(save)
    if query is None:
        return
    twisters = index.search(query, top)
    if form == "json":
        found = {"query": query, "matches": [twister._asdict() for twister in twisters]}
        print(json.dumps(found, ensure_ascii=False))
    elif twisters:
        print("\n".join(f"{hit.marked()}\t{hit.score:.2f}\t{hit.line}" for hit in twisters))
    else:
        click.echo("tts-frontend: no passage shares a run of sounds with the query", err=True)
