"""Japanese words written in the Latin alphabet."""
