models:
  - name: int_storm_slices
    description: >-
      The synthetic storm's path, cut at the intervals of the rain series: one row per link and
      interval.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: offset_s
        description: How much later than the fade the gauge sees this slice's rain.
      - name: rain_km
        description: The slice's length in rain.
      - name: melting_km
        description: Its length in the melting layer.
