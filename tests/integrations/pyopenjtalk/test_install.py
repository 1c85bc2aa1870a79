"""Each in a process of its own, since nothing undoes `install`."""

import subprocess
import sys
from importlib.util import find_spec
from textwrap import dedent

import pytest

from tests.daemon import Daemon
from tests.render.test_speak_example import EXAMPLE

INSTALL = "from tts_frontend.integrations import pyopenjtalk as ours; ours.install()\n"
TIME = "ジュークジサンジュップン"

needs_the_real_one = pytest.mark.skipif(not find_spec("pyopenjtalk"), reason="no synthesis extra")


def run(*parts, arguments=(), **options):
    command = [sys.executable, "-c", "\n".join(map(dedent, parts)), *map(str, arguments)]
    result = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, **options)
    assert result.returncode == 0, result.stderr
    return result.stdout.split()


def test_every_way_to_import_it():
    program = """
        import importlib.util, os, sys
        path = os.environ["PYTHONPATH"]
        ours.install()
        assert os.environ["PYTHONPATH"] == path
        import pyopenjtalk, pyopenjtalk_plus, pyopenjtalk.htsengine
        from pyopenjtalk import *
        from pyopenjtalk.openjtalk import OpenJTalk
        from pyopenjtalk_plus.types import NJDFeature
        assert pyopenjtalk is pyopenjtalk_plus is ours and OpenJTalk is ours.OpenJTalk
        assert importlib.util.find_spec("pyopenjtalk") and not hasattr(ours, "run_mecab")
        assert os.path.isdir(pyopenjtalk.OPEN_JTALK_DICT_DIR.decode()) and "grpc" not in sys.modules
        print(g2p("19:30", kana=True))
    """
    assert run(INSTALL, program) == [TIME]


@needs_the_real_one
def test_a_program_that_imported_pyopenjtalk_before():
    before = "import pyopenjtalk as held; from pyopenjtalk import g2p as taken"
    after = """
        print(held.g2p("19:30", True), taken("19:30", True), len(held.run_frontend("雨")[0]))
        print(held.tts("雨")[1])
    """
    # Without onnxruntime, the real one prints a warning as it is imported.
    assert run(before, INSTALL, after)[-4:] == [TIME, TIME, "14", "48000"]


def test_our_user_dictionary_is_live_and_reaches_child_processes(tmp_path):
    program = """
        import subprocess, sys
        from tts_frontend import UserDictionary, UserWord
        from tts_frontend.integrations import pyopenjtalk
        words = UserDictionary(sys.argv[1])
        words.create()
        pyopenjtalk.install(user_dict=sys.argv[1])
        words.put([UserWord("東京", "エド")])
        pyopenjtalk.unset_user_dict()
        print(pyopenjtalk.g2p("東京", kana=True), flush=True)
        child = "import pyopenjtalk; print(pyopenjtalk.g2p('東京19:30', kana=True))"
        subprocess.run([sys.executable, "-c", child], check=True)
    """
    assert run(program, arguments=[tmp_path / "words.db"]) == ["エド", f"エド{TIME}"]


def test_a_child_that_lacks_us_keeps_its_own_pyopenjtalk(tmp_path):
    (tmp_path / "pyopenjtalk.py").write_text("NAME = 'own'")
    program = """
        import os, subprocess, sys
        os.environ["PYTHONPATH"] = os.environ["PYTHONPATH"].split(os.pathsep)[0]
        child = f"import sys; sys.path += [{sys.argv[1]!r}]; import pyopenjtalk as p; print(p.NAME)"
        subprocess.run([sys.executable, "-S", "-P", "-c", child], check=True)
    """
    assert run(INSTALL, program, arguments=[tmp_path]) == ["own"]


def test_a_missing_dictionary_is_refused_at_once(tmp_path):
    with pytest.raises(AssertionError, match=r"none\.db"):
        run(INSTALL.replace("install()", "install('none.db')"))


@needs_the_real_one
def test_sound_comes_from_the_real_voice():
    program = """
        import pyopenjtalk
        from pyopenjtalk.htsengine import HTSEngine
        samples, rate = pyopenjtalk.tts("雨が降っています。")
        assert 1 < len(samples) / rate < 3 and samples.std() > 500
        assert len(pyopenjtalk.tts("雨が降っています。", speed=2)[0]) < 0.7 * len(samples)
        labels = pyopenjtalk.extract_fullcontext("雨が降っています。")
        assert (HTSEngine(pyopenjtalk.DEFAULT_HTS_VOICE).synthesize(labels) == samples).all()
        print(len(pyopenjtalk.tts("。")[0]))
    """
    assert run(INSTALL, program) == ["0"]


@needs_the_real_one
def test_the_speech_example_still_speaks(tmp_path):
    program = f"import runpy; runpy.run_path({str(EXAMPLE)!r}, run_name='__main__')"
    with Daemon("--workers", 1) as daemon:
        arguments = [tmp_path / "speech.wav", "--server", daemon.address]
        run(INSTALL, program, arguments=arguments, input="雨が降っています。")
    assert (tmp_path / "speech.wav").stat().st_size > 96_000


def test_sound_without_a_voice_says_what_to_install():
    with pytest.raises(AssertionError, match=r"FrontendError: .*tts-frontend\[synthesis\]"):
        run(INSTALL, "import sys; sys.path.clear(); ours.synthesize([])")
