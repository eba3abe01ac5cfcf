models:
  - name: int_link_geometry
    description: >-
      One row per link: its place and its path, with the columns that links describes.
