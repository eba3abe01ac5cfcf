"""`rainfade sql`: a user's queries, the listings, and the interactive prompt."""
