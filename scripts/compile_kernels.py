"""Compiles `./tts_frontend/kernels/*.c` into `./out`. `hatch_build.py` runs it."""

from glob import glob

from setuptools import Extension, setup

setup(
    name="kernels",
    packages=[],
    ext_modules=[
        Extension(
            "tts_frontend.kernels._native",
            sorted(glob("tts_frontend/kernels/*.c")),
            extra_compile_args=["-O3", "-g0", "-fvisibility=hidden"],
        )
    ],
    script_args=["build_ext", "-b", "out"],
)
