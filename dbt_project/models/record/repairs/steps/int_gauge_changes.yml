models:
  - name: int_gauge_changes
    description: One row per wet row of a gauge log that does not repeat the row before.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: interval_s
        description: "{{ doc('interval_s') }}"
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: depth_mm
        description: Its rain.
      - name: is_lone
        description: Whether neither row beside it is wet.
      - name: since_last_s
        description: The time since the last such row.
      - name: block
        description: The block's number within its station and interval.
