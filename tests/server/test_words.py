import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from grpc import StatusCode

from tests.daemon import PATIENCE, Daemon, refusal
from tts_frontend import Client, UserDictionary, UserWord
from tts_frontend.server.address import parse_address
from tts_frontend.v1 import frontend_pb2 as pb

PUT = pb.PutWordsRequest(words=[{"spelling": "東京", "reading": "トンキン"}])
DELETE = pb.DeleteWordsRequest(spellings=["東京"])

# The daemon takes its address for a public one, while it really listens on loopback alone.
AS_IF_PUBLIC = """
from tts_frontend.server.address import Address
Address.is_loopback = lambda self: False
"""
# Writes fail past this size, as they do on a full disk.
SMALL_DISK = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))"


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("words") / "words.db"


@pytest.fixture(scope="module")
def two_workers(path):
    with Daemon("--workers", 2, "--user-dict", path) as running:
        yield running


@pytest.fixture
def client(two_workers):
    client = two_workers.client
    client.delete_words(word.spelling for word in client.list_words())
    return client


def on_every_connection(client, text):
    return {client.kana(text) for _ in range(32)}


def test_every_worker_sees_a_write_at_once(client):
    assert on_every_connection(client, "東京へ") == {"トーキョーエ"}
    client.put_words([UserWord("東京", "とんきん", 0)])
    assert on_every_connection(client, "東京へ") == {"トンキンエ"}
    assert client.list_words() == [UserWord("東京", "トンキン", 0)]
    assert client.delete_words(["東京", "大阪"]) == 1
    assert on_every_connection(client, "東京へ") == {"トーキョーエ"}


def test_a_silent_word_is_stored_listed_and_not_said(client):
    hushed = UserWord("888", "", silent=True)
    assert client.kana("東京888", words=[hushed]) == "トーキョー"
    client.put_words([hushed])
    assert (client.kana("東京888"), client.list_words()) == ("トーキョー", [hushed])


def test_workers_see_a_word_that_the_command_adds(client, cli, path):
    assert cli("dict", "add", "C#+", "しーしゃーぷぷらす", "--user-dict", path).returncode == 0
    assert on_every_connection(client, "ｃ＃＋を学ぶ") == {"シーシャーププラスオマナブ"}


def test_a_word_of_the_request_wins_over_the_dictionary(client):
    client.put_words([UserWord("東京", "トンキン")])
    assert client.kana("東京", words=[UserWord("東京", "エド")]) == "エド"


def test_one_bad_word_stops_the_whole_write(client, two_workers):
    request = pb.PutWordsRequest(words=[*PUT.words, {"spelling": "大阪", "reading": "Osaka"}])
    code, message = refusal(two_workers.stub.PutWords, request)
    assert code == StatusCode.INVALID_ARGUMENT
    assert message.startswith("words[1]")
    assert client.list_words() == []


def test_a_long_list_comes_in_pages(client, two_workers):
    words = [UserWord(f"w{number:04}", "ア") for number in range(2000)]
    client.put_words(words)
    assert client.list_words() == words
    page = two_workers.stub.ListWords(pb.ListWordsRequest(page_size=3), timeout=PATIENCE)
    assert len(page.words) == 3
    assert not page.words[0].HasField("accent")


def test_concurrent_writes_that_were_acknowledged_survive_kill_9(tmp_path):
    words = [UserWord(f"w{number:02}", "ア") for number in range(24)]
    with Daemon("--workers", 2, "--user-dict", tmp_path / "db") as daemon:
        with ThreadPoolExecutor(8) as threads:
            list(threads.map(daemon.client.put_words, zip(words)))
        daemon.kill()
    assert UserDictionary(tmp_path / "db").words() == words


def test_a_full_disk_is_reported_and_harms_no_word(tmp_path):
    with Daemon("--user-dict", tmp_path / "db", prelude=SMALL_DISK) as daemon:
        daemon.stub.PutWords(PUT, timeout=PATIENCE)
        words = [{"spelling": f"w{number}", "reading": "ア" * 50} for number in range(2000)]
        code, message = refusal(daemon.stub.PutWords, pb.PutWordsRequest(words=words))
        assert code == StatusCode.RESOURCE_EXHAUSTED
        assert "full" in message
        assert daemon.client.list_words() == [UserWord("東京", "トンキン")]
        assert daemon.client.kana("東京") == "トンキン"


def test_reading_goes_on_while_a_write_waits_for_a_lock(client, two_workers, path):
    with closing(sqlite3.connect(path, isolation_level=None)) as other_writer:
        other_writer.execute("BEGIN IMMEDIATE")
        write = two_workers.stub.PutWords.future(PUT, timeout=PATIENCE)
        assert on_every_connection(client, "東京") == {"トーキョー"}
        assert not write.done()
    write.result()
    assert client.kana("東京") == "トンキン"


def test_a_damaged_file_stops_the_start_and_is_left_alone(cli, tmp_path):
    damaged = tmp_path / "damaged.db"
    damaged.write_bytes(b"not a database" * 20)
    done = cli("serve", "--listen", "127.0.0.1:0", "--user-dict", damaged)
    assert done.returncode == 2
    assert "damaged.db" in done.stderr
    assert damaged.read_bytes() == b"not a database" * 20


def test_a_daemon_without_a_dictionary_says_so(daemon):
    code, message = refusal(daemon.stub.PutWords, PUT)
    assert code == StatusCode.FAILED_PRECONDITION
    assert "--user-dict" in message


@pytest.mark.parametrize(
    ("address", "loopback"),
    [
        ("127.0.0.1:1", True),
        ("127.8.0.1:1", True),
        ("[::1]:1", True),
        ("localhost:1", True),
        ("0.0.0.0:1", False),
        ("[::]:1", False),
        ("0:1", False),
        ("192.0.2.1:1", False),
        ("localhost.example:1", False),
    ],
)
def test_which_addresses_are_loopback(address, loopback):
    assert parse_address(address).is_loopback() is loopback


def test_beyond_loopback_writes_are_off_without_a_token(tmp_path):
    with Daemon("--user-dict", tmp_path / "db", prelude=AS_IF_PUBLIC) as daemon:
        for metadata in [None, [("authorization", "Bearer ")], [("authorization", "Bearer None")]]:
            for call, request in [(daemon.stub.PutWords, PUT), (daemon.stub.DeleteWords, DELETE)]:
                assert refusal(call, request, metadata=metadata)[0] == StatusCode.PERMISSION_DENIED
        assert daemon.client.list_words() == []
        assert daemon.client.kana("東京") == "トーキョー"


@pytest.mark.parametrize("prelude", [AS_IF_PUBLIC, ""], ids=["public", "loopback"])
def test_a_token_turns_writes_on_for_those_who_have_it(tmp_path, prelude):
    env = {"TTS_FRONTEND_WRITE_TOKEN": "open-sesame"}
    with Daemon("--user-dict", tmp_path / "db", env=env, prelude=prelude) as daemon:
        for metadata in [None, [("authorization", "Bearer open")]]:
            for call, request in [(daemon.stub.PutWords, PUT), (daemon.stub.DeleteWords, DELETE)]:
                assert refusal(call, request, metadata=metadata)[0] == StatusCode.UNAUTHENTICATED
        with Client(daemon.address, token="open-sesame", timeout=PATIENCE) as client:
            client.put_words([UserWord("東京", "トンキン")])
            assert daemon.client.kana("東京") == "トンキン"
            assert client.delete_words(["東京"]) == 1
        assert "open-sesame" not in daemon.log
