"""Conversion between the library's plain data and the messages of `tts_frontend.v1`."""
