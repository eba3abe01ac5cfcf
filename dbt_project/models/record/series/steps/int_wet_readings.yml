models:
  - name: int_wet_readings
    description: >-
      One row per wet reading and integration time, with the interval that it falls in.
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
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: interval_start_utc
        description: "{{ doc('interval_start_utc') }}"
