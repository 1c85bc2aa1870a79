def test_why_gives_the_reading_and_then_its_reasons(cli):
    done = cli("why", "市場を見る", "--reasons", "2")
    first, version, *reasons = done.stdout.splitlines()
    assert (first[-3:], done.returncode) == ("オミル", 0)
    assert "version" in version
    assert {"    for イチバ against シジョー:", "    for シジョー against イチバ:"} & set(reasons)


def test_audit_reads_the_second_column_and_counts(cli):
    done = cli("audit", "-", input="1\t私は猫が好き\n私も\n")
    header, row = (line.split("\t") for line in done.stdout.splitlines())
    assert dict(zip(header, row, strict=True)).items() >= {("uses", "2"), ("ours", "ワタシ")}


def test_eval_scores_one_word_of_each_sentence(cli, tmp_path):
    path = tmp_path / "words.tsv"
    path.write_text(
        "a\t被害を訴えた。\tウッタエ\t3:5\nb\t猫は庭にいる\t{テイ|ニワ}\t2:3\nc\t犬と歩く\tケン\t0:1\n",
        encoding="utf-8",
    )
    done = cli("eval", path)
    assert done.stdout.splitlines()[:2] == ["rows: 3", "word right: 66.7%"]
    assert "犬\tイヌ, not ケン\tc" in done.stdout


def test_eval_refuses_a_span_outside_its_text(cli, tmp_path):
    path = tmp_path / "words.tsv"
    path.write_text("a\t犬\tイヌ\t0:4\n", encoding="utf-8")
    done = cli("eval", path)
    assert done.returncode == 2
    assert "line 1: 0:4 is no span" in done.stderr
