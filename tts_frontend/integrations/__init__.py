"""Other programs' interfaces, as thin layers over the library. Each is imported by its own name."""
