"""Tunes the costs of the sound-alike search on variant spellings in UniDic."""
