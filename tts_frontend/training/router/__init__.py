"""Training the router that sends an alphabet word to letters, romaji or English."""
