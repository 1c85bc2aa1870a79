"""`tts-frontend audit`."""

import click

from tts_frontend.cli.encoding_option import encoding_option
from tts_frontend.progress import progress

_COLUMNS = ("uses", "covered", "word", "MeCab", "ours", "least score", "there")


@click.command("audit")
@click.argument("paths", nargs=-1, required=True, metavar="FILE...")
@encoding_option
def command(paths: tuple[str, ...], encoding: str | None) -> None:
    """List where we overrule MeCab's readings in text files, the commonest first, as TSV.

    Of a line with tabs, the second column is read.
    """
    from tts_frontend.evaluation.audit import Audit
    from tts_frontend.textfiles import read_lines

    audit = Audit()
    for path in paths:
        for line in progress(read_lines(path, encoding), "reading"):
            audit.add(line.split("\t")[1] if "\t" in line else line)
    for row in (_COLUMNS, *audit.rows()):
        print("\t".join(row))
