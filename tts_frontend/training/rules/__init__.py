"""Learns rewrite rules from transcripts, or from the variant forms that UniDic lists."""
