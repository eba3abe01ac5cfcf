models:
  - name: rain_worst_month_curve
    description: >-
      One row per station, integration time and percentage of the worst month, by ITU-R P.581, on
      the same grid as rain_exceedance.
    data_tests:
      - unique_key:
          name: rain_worst_month_curve_has_a_unique_key
          arguments:
            columns: [station_id, integration_s, percent_time]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: percent_time
        description: Percentage of the worst month.
      - name: rain_rate_mm_h
        description: >-
          The highest rate that the years' worst months reach for that share of their time, on
          average.
      - name: annual_mm_h
        description: The rate for that share of all observed time.
      - name: p841_mm_h
        description: >-
          The worst month's rate as ITU-R P.841's global law predicts it from the pooled curve.
      - name: years
        description: The years that were averaged.
      - name: exceeding_samples
        description: That percentage of the intervals in so many months.
      - name: is_reliable
        description: Whether those are enough, and every calendar month took part.
