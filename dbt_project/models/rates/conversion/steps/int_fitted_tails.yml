models:
  - name: int_fitted_tails
    description: >-
      One row per percentage in the thinly sampled end of each measured curve that is coarser than
      five minutes, for all time and for the average year.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: period_type
        description: all or average_year.
      - name: period
        description: The same.
      - name: percent_time
        description: "{{ doc('percent_time') }}"
      - name: rain_rate_mm_h
        description: The fitted rate, still at that integration time.
      - name: low_mm_h
        description: The lower end of its interval, for chance alone.
      - name: high_mm_h
        description: The upper end.
      - name: is_reliable
        description: As in rain_exceedance; false where that has no row.
