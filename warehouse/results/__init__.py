"""What the commands tell a user, in words and in rows."""
