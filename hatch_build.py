"""Compiles the hot modules with mypyc when a wheel is built, if this machine can.

Without a compiler, or with TTS_FRONTEND_PURE=1, the wheel is plain Python and reads the same.
An editable install is never compiled, so that edits take effect.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# Public classes stay out, since compiled ones cannot be pickled or subclassed.
HOT_MODULES = (
    "accent/*.py",
    "kana.py",
    "normalize/*.py",
    "pieces.py",
    "pipeline/*.py",
    "readers/*.py",
    "readers/japanese/*.py",
    "readers/numbers/*.py",
    "readers/symbols/*.py",
    "script.py",
    "tagging/*.py",
    "userdict/boundaries.py",
    "userdict/recut.py",
    "wire/encode.py",
)
SETUP = """
from mypyc.build import mypycify
from setuptools import setup

flags = ["--ignore-missing-imports", "--follow-imports=silent", "--no-site-packages"]
modules = mypycify([*flags, *{paths}], debug_level="0", group_name="tts_frontend._compiled")
setup(name="compiled", packages=[], ext_modules=modules, script_args=["build_ext", "-b", "out"])
"""


class CompileHook(BuildHookInterface):
    def initialize(self, version, build_data):
        self._scratch = Path(tempfile.mkdtemp())
        if version == "editable" or os.environ.get("TTS_FRONTEND_PURE") == "1":
            return
        result = self._compile()
        if result.returncode:
            reason = (result.stdout + result.stderr).strip()[-2000:]
            self.app.display_warning(f"Not compiled; the package will be slower.\n{reason}")
            return
        built = self._scratch / "out"
        for library in built.rglob("*.*"):
            build_data["force_include"][str(library)] = library.relative_to(built).as_posix()
        build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version, build_data, artifact_path):
        shutil.rmtree(self._scratch)

    def _compile(self):
        package = shutil.copytree(Path(self.root, "tts_frontend"), self._scratch / "tts_frontend")
        paths = [
            path.relative_to(self._scratch).as_posix()
            for pattern in HOT_MODULES
            for path in sorted(package.glob(pattern))
            if path.name != "__init__.py"
        ]
        command = [sys.executable, "-c", SETUP.format(paths=paths)]
        return subprocess.run(command, cwd=self._scratch, capture_output=True, text=True)
