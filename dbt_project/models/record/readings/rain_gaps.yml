models:
  - name: rain_gaps
    description: One row per stretch without a good reading, between a station's first and last.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: end_utc
        description: "{{ doc('end_utc') }}"
      - name: duration_s
        description: The length of the gap.
