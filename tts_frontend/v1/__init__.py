"""Generated from protos/tts_frontend/v1/frontend.proto by `make stubs`."""
