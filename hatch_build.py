"""Compiles the C kernels, and the hot modules with mypyc, if this machine can.

Without a compiler, or with TTS_FRONTEND_PURE=1, the wheel is plain Python and reads the same.
An editable install gets the kernels alone, so that edits to Python take effect.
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
        if os.environ.get("TTS_FRONTEND_PURE") == "1":
            return
        shutil.copytree(Path(self.root, "tts_frontend"), self._scratch / "tts_frontend")
        self._run("compile_kernels.py")
        if version != "editable":
            self._run("compile_hot_modules.py")
        built = self._scratch / "out"
        for library in built.rglob("*.*"):
            name = library.relative_to(built).as_posix()
            if version == "editable":
                # A running program may have the old file mapped, which must not change under it.
                Path(self.root, name).unlink(missing_ok=True)
                shutil.copy(library, Path(self.root, name))
            else:
                build_data["force_include"][str(library)] = name
                build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version, build_data, artifact_path):
        shutil.rmtree(self._scratch)

    def _run(self, script):
        """What a script has built is kept only if it built everything."""
        command = [sys.executable, str(Path(self.root, "scripts", script))]
        before = set(self._scratch.glob("out/**/*.*"))
        result = subprocess.run(command, cwd=self._scratch, capture_output=True, text=True)
        if result.returncode:
            for library in set(self._scratch.glob("out/**/*.*")) - before:
                library.unlink()
            reason = (result.stdout + result.stderr).strip()[-2000:]
            self.app.display_warning(f"{script} failed; the package will be slower.\n{reason}")
