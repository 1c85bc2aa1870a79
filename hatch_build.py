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
        shutil.copytree(Path(self.root, "tts_frontend"), self._scratch / "tts_frontend")
        command = [sys.executable, str(Path(self.root, "scripts", "compile_hot_modules.py"))]
        return subprocess.run(command, cwd=self._scratch, capture_output=True, text=True)
