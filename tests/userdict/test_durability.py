"""An acknowledged write survives a kill, other writers and a full disk."""

import os
import random
import resource
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from tts_frontend import Frontend, UserDictionary, UserWord
from tts_frontend.userdict.database import transaction

BATCH = 40
WRITER = f"""
import sys
from tts_frontend import UserDictionary, UserWord
path, name, batches = sys.argv[1:]
for batch in range(int(batches)):
    UserDictionary(path).put(UserWord(f"{{name}}-{{batch}}-{{n}}", "ア") for n in range({BATCH}))
    print(f"{{name}}-{{batch}}", flush=True)
"""
# Made to write pages into the file before it commits, and then killed.
TORN_WRITER = """
import os, signal, sqlite3, sys
with sqlite3.connect(sys.argv[1]) as connection:
    connection.execute("PRAGMA cache_size = 1")
    connection.execute("DELETE FROM words")
    connection.executemany("INSERT INTO words VALUES (?, 'イ', 0)", zip(map(str, range(90000))))
    os.kill(os.getpid(), signal.SIGKILL)
"""


@pytest.fixture
def path(tmp_path):
    return tmp_path / "words.db"


def start_writer(path, name, batches):
    command = [sys.executable, "-c", WRITER, path, name, str(batches)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, text=True)


def whole_batches(path):
    spellings = [word.spelling for word in UserDictionary(path).words()]
    batches = {spelling.rpartition("-")[0] for spelling in spellings}
    assert len(spellings) == BATCH * len(batches)
    return batches


def test_kill_9_loses_no_acknowledged_write_and_leaves_no_half_of_one(path):
    chance = random.Random(0)
    acknowledged = set()
    for round_number in range(4):
        with start_writer(path, f"r{round_number}", 10**6) as writer:
            acknowledged.add(writer.stdout.readline().strip())
            time.sleep(chance.uniform(0, 0.05))
            writer.kill()
            acknowledged.update(line.strip() for line in writer.stdout if line.endswith("\n"))
        assert acknowledged <= whole_batches(path)


def test_a_file_torn_by_a_kill_is_rolled_back_by_its_next_reader(path):
    UserDictionary(path).put([UserWord("橋", "キョー")])
    before = path.read_bytes()
    killed = subprocess.run([sys.executable, "-c", TORN_WRITER, path])
    assert killed.returncode == -signal.SIGKILL
    assert path.read_bytes() != before
    assert Frontend(path).kana("橋") == "キョー"
    assert path.read_bytes() == before


def test_processes_that_create_and_write_at_once_lose_nothing(path):
    writers = [start_writer(path, f"p{number}", 8) for number in range(4)]
    acknowledged = {batch for writer in writers for batch in writer.communicate()[0].split()}
    assert len(acknowledged) == 32
    assert whole_batches(path) == acknowledged


def test_threads_read_their_own_writes_through_one_frontend(path):
    frontend = Frontend(path)

    def write_and_read(number):
        frontend.user_dict.put([UserWord(f"語{number}号", "ピョン")])
        return frontend.kana(f"語{number}号")

    with ThreadPoolExecutor(6) as pool:
        assert set(pool.map(write_and_read, range(48))) == {"ピョン"}
    assert len(frontend.user_dict.words()) == 48


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_a_child_forked_during_a_write_can_write(path):
    dictionary = UserDictionary(path)
    writing = threading.Event()

    def slow_write():
        with transaction(dictionary.path, write=True) as connection:
            writing.set()
            time.sleep(0.2)
            connection.execute("INSERT INTO words VALUES ('parent', 'オヤ', NULL)")

    thread = threading.Thread(target=slow_write)
    thread.start()
    writing.wait()
    if (child := os.fork()) == 0:
        try:
            dictionary.put([UserWord("child", "コ")])
        finally:
            os._exit(0)
    thread.join()
    os.waitpid(child, 0)
    assert [word.spelling for word in dictionary.words()] == ["child", "parent"]


def limit_file_size(size):
    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


@pytest.mark.parametrize("room", [0, 6000, 40_000])
def test_a_full_disk_refuses_the_write_and_harms_nothing(cli, path, room):
    kept = [UserWord("橋", "キョー")]
    UserDictionary(path).put(kept)
    rows = "".join(f"word{number},ワード\n" for number in range(3000))
    arguments = ("dict", "import", "-", "--user-dict", path)
    result = cli(*arguments, input=rows, preexec_fn=limit_file_size(room))
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert "full" in result.stderr
    assert UserDictionary(path).words() == kept
    assert UserDictionary(path).put([UserWord("箸", "ハシ")]) == 1


def test_a_full_disk_leaves_the_last_export_whole(cli, path, tmp_path):
    UserDictionary(path).put(UserWord(f"word{number}", "ワード") for number in range(100))
    export = tmp_path / "words.csv"
    export.write_text("old")
    result = cli("dict", "export", export, "--user-dict", path, preexec_fn=limit_file_size(100))
    assert (result.returncode, export.read_text()) == (2, "old")
    assert set(tmp_path.iterdir()) == {path, export}
