models:
  - name: int_logged_readings
    description: >-
      The good readings, as logged: one row per wet reading, and per dry run. No two overlap.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: end_utc
        description: "{{ doc('end_utc') }}"
      - name: interval_s
        description: "{{ doc('interval_s') }}"
      - name: rain_mm
        description: "{{ doc('rain_mm') }}"
      - name: file_id
        description: "{{ doc('file_id') }}"
      - name: line
        description: "{{ doc('line') }}"
