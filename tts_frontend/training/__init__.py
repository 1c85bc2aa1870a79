"""Rebuilding models and tables. Nothing that serves imports this package."""
