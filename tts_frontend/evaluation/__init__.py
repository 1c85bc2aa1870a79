"""Scoring readings against reference files."""
