"""Reading Japanese words with MeCab and UniDic."""
