models:
  - name: int_partial_intervals
    description: One row per interval in which observation begins or ends.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: interval_start_utc
        description: "{{ doc('interval_start_utc') }}"
      - name: observed_s
        description: "{{ doc('observed_s') }}"
      - name: is_valid
        description: Whether enough of it was observed.

unit_tests:
  - name: an_hour_survives_a_short_gap_but_not_a_long_one
    model: int_partial_intervals
    given:
      - input: ref('int_observed_spans')
        format: csv
        rows: |
          station_id,interval_s,start_utc,end_utc
          a,60,2021-01-01 00:00:00,2021-01-01 00:20:00
          a,60,2021-01-01 00:26:00,2021-01-01 01:20:00
          a,60,2021-01-01 01:27:00,2021-01-01 02:00:00
      - input: ref('int_integration_times')
        rows: [{station_id: a, integration_s: 3600, interval_s: 60, clock_offset_s: 0}]
      - input: ref('stg_stations')
        rows: [{station_id: a, min_interval_observed_pct: 90}]
    expect:
      rows:
        - {interval_start_utc: "2021-01-01 00:00:00", observed_s: 3240, is_valid: true}
        - {interval_start_utc: "2021-01-01 01:00:00", observed_s: 3180, is_valid: false}
