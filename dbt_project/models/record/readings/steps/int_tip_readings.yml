models:
  - name: int_tip_readings
    description: >-
      Tips as readings: one row per wet interval, and per dry run.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: interval_s
        description: "{{ doc('interval_s') }}"
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: end_utc
        description: "{{ doc('end_utc') }}"
      - name: file_id
        description: The file of the first tip that fed the interval.
      - name: line
        description: That tip's line.
      - name: rain_mm
        description: "{{ doc('rain_mm') }}"
      - name: quality_flag
        description: "{{ doc('quality_flag') }}"
