"""English words in katakana: the dictionary, the trained model and the window table."""
