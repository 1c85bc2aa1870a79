"""Search by sound: words that sound alike, and passages that are hard to say alike."""
