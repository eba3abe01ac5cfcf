models:
  - name: rain_zones
    description: >-
      One row per station whose one-minute curve runs from 1 to 0.01 %: the nearest rain zone of
      ITU-R P.837-1.
    data_tests:
      - unique_key:
          name: rain_zones_has_a_unique_key
          arguments:
            columns: [station_id]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: zone
        description: >-
          The zone whose rates at 1, 0.3, 0.1, 0.03 and 0.01 % differ least from the station's.
      - name: difference_mm_h
        description: The sum of those five absolute differences.
      - name: next_zone
        description: The second nearest.
      - name: next_difference_mm_h
        description: Its sum.
      - name: origin
        description: "{{ doc('curve_origin') }}"
