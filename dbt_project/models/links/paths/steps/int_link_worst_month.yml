models:
  - name: int_link_worst_month
    description: >-
      One row per link: its worst-month law and where that came from, with the columns that links
      describes.
