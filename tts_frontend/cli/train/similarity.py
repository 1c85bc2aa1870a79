"""`tts-frontend train similarity`."""

from pathlib import Path

import click

from tts_frontend.textfiles import read_rows


@click.command("similarity")
@click.option("--leave-out", multiple=True, metavar="FILE",
              help="A table whose words must not train the costs. May be repeated.")  # fmt: skip
@click.option("--output", type=click.Path(dir_okay=False, path_type=Path),
              help="Where to write; models/similarity.tsv by default.")  # fmt: skip
@click.option("--seed", default=0, show_default=True)
def command(leave_out: tuple[str, ...], output: Path | None, seed: int) -> None:
    """Tune the costs of `similar` on variant spellings in UniDic."""
    from tts_frontend.search.costs import TUNED_PATH
    from tts_frontend.training.similarity.fit import cost_table, fit_costs
    from tts_frontend.training.similarity.variants import mine_variants
    from tts_frontend.training.unidic import unidic_entries

    left_out = {cell for path in leave_out for row in read_rows(path) for cell in row.cells}
    variants, words = mine_variants((entry.features for entry in unidic_entries()), left_out, seed)
    click.echo(f"{len(variants)} pairs among {len(words)} words", err=True)
    (output or TUNED_PATH).write_text(cost_table(fit_costs(variants, words)), encoding="utf-8")
