models:
  - name: int_link_seasons
    description: One row per link and season, with its first_day of a year of 365, and its days.
