"""Compiles `./tts_frontend` with mypyc into `./out`, on every core. `hatch_build.py` runs it."""

import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from mypyc.build import mypycify
from setuptools import setup
from setuptools.command.build_ext import build_ext

# Public classes stay out, since compiled ones cannot be pickled or subclassed.
HOT_MODULES = (
    "accent/*.py",
    "hashed.py",
    "kana.py",
    "markup/marked.py",
    "markup/ssml.py",
    "markup/xml_events.py",
    "normalize/*.py",
    "pieces.py",
    "pipeline/*.py",
    "progress.py",
    "readers/*.py",
    "readers/alphabet/phrase.py",
    "readers/japanese/*.py",
    "readers/numbers/*.py",
    "readers/symbols/*.py",
    "render/*.py",
    "rewrite/kinds.py",
    "rewrite/phones.py",
    "rewrite/place.py",
    "rewrite/sites.py",
    "rewrite/variants.py",
    "script.py",
    "server/budget.py",
    "server/jobs.py",
    "tagging/*.py",
    "userdict/boundaries.py",
    "userdict/finder.py",
    "userdict/inflection.py",
    "userdict/longer_words.py",
    "userdict/recut.py",
    "wire/encode.py",
)
# Else each call and constant goes through a table, in case another library replaces it.
DIRECT_CALLS = ["-fvisibility=hidden", "-fno-plt"]
HEADERS = [f"-include{path}" for path in sorted(Path(__file__).resolve().parent.glob("*.h"))]
MYPY_FLAGS = ["--ignore-missing-imports", "--follow-imports=silent", "--no-site-packages"]


class ParallelBuild(build_ext):
    """setuptools compiles the files of one extension one after another, and ours has a hundred."""

    def build_extensions(self) -> None:
        if self.compiler.compiler_type != "unix":
            super().build_extensions()
            return
        for extension in self.extensions:
            extension.extra_compile_args = [
                *extension.extra_compile_args,
                *DIRECT_CALLS,
                *HEADERS,
            ]
        compile_in_turn = self.compiler.compile

        with ThreadPoolExecutor(os.cpu_count()) as pool:

            def compile_at_once(sources: list[str], **options: object) -> list[str]:
                return list(pool.map(lambda one: compile_in_turn([one], **options)[0], sources))

            self.compiler.compile = compile_at_once
            self.parallel = os.cpu_count()
            super().build_extensions()


def main() -> None:
    paths = [
        path.as_posix()
        for pattern in HOT_MODULES
        for path in sorted(Path("tts_frontend").glob(pattern))
        if path.name != "__init__.py"
    ]
    modules = mypycify(
        [*MYPY_FLAGS, *paths],
        opt_level="3",
        debug_level="0",
        multi_file=True,
        group_name="tts_frontend._compiled",
    )
    # mypyc puts the headers of a dotted group where its own files do not look.
    modules[0].include_dirs.append("build/tts_frontend")
    setup(
        name="compiled",
        packages=[],
        ext_modules=modules,
        cmdclass={"build_ext": ParallelBuild},
        script_args=["build_ext", "-b", "out"],
    )


if __name__ == "__main__":
    main()
