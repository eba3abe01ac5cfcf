models:
  - name: int_planned_links
    description: >-
      One row per link: the columns of links, and these.
    columns:
      - name: is_on_station
        description: Whether it has a margin, and that rests on its station's rain.
      - name: availability_pct
        description: 99.99, or the target of a link to a moving satellite.
      - name: margin_db
        description: Its rain margin for that.
      - name: maps_margin_db
        description: The same on ITU's maps.
      - name: is_maps_asked
        description: Whether its settings ask for the maps.
