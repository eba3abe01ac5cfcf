models:
  - name: stg_readings
    description: >-
      One row per wet reading, and per run of dry or missing ones, on the station's clock and with
      its quality flag. Overlaps are still here.
    data_tests:
      - unique_key:
          name: stg_readings_has_a_unique_key
          arguments:
            columns: [file_id, line, start_utc]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: file_id
        description: "{{ doc('file_id') }}"
      - name: line
        description: "{{ doc('line') }}"
      - name: last_line
        description: "{{ doc('last_line') }}"
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: end_utc
        description: "{{ doc('end_utc') }}"
      - name: interval_s
        description: "{{ doc('interval_s') }}"
      - name: rain_mm
        description: "{{ doc('rain_mm') }}"
      - name: quality_flag
        description: "{{ doc('quality_flag') }}"
