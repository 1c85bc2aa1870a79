"""MeCab over UniDic: the guarded tagger, its words, and a text beside its words."""
