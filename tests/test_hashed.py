from tts_frontend.hashed import HashedTable, pack_table


def table_of(lines, folder):
    (folder / "words.table").write_bytes(pack_table(lines))
    return HashedTable(folder / "words.table")


def test_each_key_gives_its_own_line(tmp_path):
    lines = {f"語{number}": f"ゴ\t{number}" for number in range(500)} | {"語": ""}
    table = table_of(lines, tmp_path)
    assert {key: table.get(key) for key in lines} == lines
    assert [table.get(key) for key in ("", "1", "語500", "ゴ\t1")] == [None] * 4


def test_an_empty_table_holds_nothing(tmp_path):
    assert table_of({}, tmp_path).look_up("語") == ""
