models:
  - name: rain_uncertainty
    description: >-
      One row per station, integration time and percentage, for all time and for the average year.
      It takes about three months of record.
    data_tests:
      - unique_key:
          name: rain_uncertainty_has_a_unique_key
          arguments:
            columns: [station_id, integration_s, period_type, percent_time]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: period_type
        description: all or average_year.
      - name: percent_time
        description: "{{ doc('percent_time') }}"
      - name: rain_rate_mm_h
        description: The rate, as in rain_exceedance.
      - name: low_mm_h
        description: "{{ doc('low_mm_h') }}"
      - name: high_mm_h
        description: "{{ doc('high_mm_h') }}"
      - name: high_is_extrapolated
        description: >-
          Whether so few storms are behind the rate that the record cannot bound it from above. The
          upper end then rests on how rain usually behaves, more than on this record.
      - name: blocks
        description: The thirds of a month that were resampled.
      - name: years
        description: >-
          The calendar years with min_month_observed_pct observed; NULL if there are not two.
      - name: lowest_year_mm_h
        description: The rate in the lowest of those years.
      - name: highest_year_mm_h
        description: The rate in the highest.
      - name: year_deviation_mm_h
        description: The standard deviation of their rates.
