"""What the formats of disdrometers share."""
