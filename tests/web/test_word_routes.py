import pytest

from tests.web.site import Site
from tts_frontend import UserDictionary, UserWord

PUT = {"words": [{"spelling": "日本橋", "reading": "にっぽんばし", "accent": 3}]}
DELETE = {"spellings": ["日本橋"]}


def found(site, query):
    spellings, after = [], ""
    while True:
        reply = site.post("/page/words/search", {"query": query, "after": after}).json
        assert len(reply["words"]) <= 100
        spellings += [word["spelling"] for word in reply["words"]]
        if not (after := reply["after"]):
            return spellings


def test_a_word_is_shared_with_grpc_and_no_other_site_can_write(tmp_path):
    with Site("--user-dict", tmp_path / "db") as site:
        foreign = {"Origin": "http://other.example"}
        assert site.post("/page/words/put", PUT, headers=foreign).status == 403
        assert found(site, "") == []
        assert site.post("/page/words/put", PUT).status == 200
        assert site.client.kana("日本橋") == site.read("日本橋")["kana"] == "ニッポンバシ"
        assert site.post("/page/words/delete", DELETE, headers=foreign).status == 403
        assert site.post("/page/words/delete", DELETE).json == {"deleted": 1}


@pytest.mark.parametrize("route", ["put", "delete"])
def test_a_token_that_is_set_is_needed(tmp_path, route):
    body = {"put": PUT, "delete": DELETE}[route]
    with Site("--user-dict", tmp_path / "db", env={"TTS_FRONTEND_WRITE_TOKEN": "sesame"}) as site:
        statuses = [
            site.post(f"/page/words/{route}", body, headers={"Authorization": given}).status
            for given in ("", "Bearer wrong", "Bearer sésame", "sesame", "Bearer sesame")
        ]
        assert statuses == [401, 401, 401, 401, 200]
        assert site.post("/page/words/search", {}).status == 200


def test_beyond_loopback_writes_are_off_although_grpc_is_on_loopback(tmp_path):
    with Site("--user-dict", tmp_path / "db", http="0.0.0.0:0") as site:
        assert site.url.startswith("http://127.0.0.1:")
        assert site.post("/page/words/put", PUT).status == 403
        site.client.put_words([UserWord("猫", "ニャン")])
        assert found(site, "") == ["猫"]


def test_search_goes_by_spelling_or_sound_through_a_large_dictionary(tmp_path):
    many = [UserWord(f"item{number:05}", "アイテム") for number in range(10_250)]
    rare = [UserWord("東京AI", "トーキョーエーアイ"), UserWord("𠮷野家", "ヨシノヤ")]
    UserDictionary(tmp_path / "db").put(many + rare)
    with Site("--user-dict", tmp_path / "db") as site:
        for query in ("京", "ａｉ", "とうきょう", "ｷｮｰ"):
            assert found(site, query) == ["東京AI"]
        assert found(site, "ITEM10") == [word.spelling for word in many[10_000:]]
        assert found(site, "%") == []
