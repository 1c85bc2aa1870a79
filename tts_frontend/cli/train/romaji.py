"""`tts-frontend train romaji`."""

import click


@click.command("romaji")
@click.option("--folds", type=click.IntRange(min=2), metavar="N",
              help="Cross-validate in N folds and print the rates; write nothing.")  # fmt: skip
def command(folds: int | None) -> None:
    """Train the long-vowel classifier on UniDic's personal names."""
    from tts_frontend.readers.alphabet.romaji.long_vowels import MODEL_PATH
    from tts_frontend.training.romaji.classifier import personal_names, train_classifier
    from tts_frontend.training.romaji.rates import cross_validate
    from tts_frontend.training.romaji.sources import unidic_words

    names = personal_names(unidic_words())
    if folds is None:
        train_classifier(names).save(MODEL_PATH)
        click.echo(f"trained on {len(names)} names; wrote {MODEL_PATH}", err=True)
        return
    click.echo("method\treplacement\taddition\tword\twords")
    for method, (*rates, words) in cross_validate(names, folds).items():
        click.echo("\t".join([method, *(f"{rate:.1%}" for rate in rates), str(words)]))
