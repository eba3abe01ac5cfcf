models:
  - name: int_observed_spans
    description: One row per unbroken span of good readings of one length.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: interval_s
        description: "{{ doc('interval_s') }}"
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: end_utc
        description: "{{ doc('end_utc') }}"
