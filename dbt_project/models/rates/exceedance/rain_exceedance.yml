models:
  - name: rain_exceedance
    description: >-
      One row per station, integration time, period and percentage of time. A percentage that
      rests on under one sample has no row.
    data_tests:
      - unique_key:
          name: rain_exceedance_has_a_unique_key
          arguments:
            columns: [station_id, integration_s, period_type, period, percent_time]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: period_type
        description: all, average_year, year, season or month.
      - name: period
        description: "{{ doc('period') }}"
      - name: percent_time
        description: "{{ doc('percent_time') }}"
      - name: rain_rate_mm_h
        description: >-
          The highest rate that is reached or exceeded for that share of the observed time.
      - name: observed_samples
        description: Valid intervals in the period, wet or dry.
      - name: exceeding_samples
        description: That percentage of those intervals.
      - name: is_reliable
        description: Whether exceeding_samples is at least the setting reliable_samples.
      - name: origin
        description: measured, or published. A published row has no samples.
