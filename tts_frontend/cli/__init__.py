"""The `tts-frontend` command: one module per subcommand."""
