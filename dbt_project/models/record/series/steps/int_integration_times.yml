models:
  - name: int_integration_times
    description: >-
      One row per integration time of a station, and length of reading that adds up to it.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: interval_s
        description: "{{ doc('interval_s') }}"
      - name: clock_offset_s
        description: "{{ doc('clock_offset_s') }}"
