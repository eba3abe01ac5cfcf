models:
  - name: link_clear_sky
    description: >-
      The level that fades are measured from: one row per link and five minutes with signal.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: reference_db
        description: The clear-sky level, received less transmitted.
      - name: level_db
        description: The median level in these five minutes.
      - name: is_held
        description: >-
          Whether rain is near, by the gauge or by the signal, so that the reference is held.
      - name: has_rain
        description: Whether the station has rain in them.
