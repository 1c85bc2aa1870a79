"""The four readers. `priority` says in which order they are asked."""
