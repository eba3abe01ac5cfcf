models:
  - name: int_planned_links
    description: >-
      One row per link: the columns of links, and two more.
    columns:
      - name: is_in_range
        description: Whether ITU states the model for its margin; NULL if it has no margin.
      - name: is_on_station
        description: Whether it has a margin, and that rests on its station's rain.
