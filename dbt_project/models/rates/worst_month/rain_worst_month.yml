models:
  - name: rain_worst_month
    description: >-
      One row per station, integration time and threshold that was ever reached, by ITU-R P.581.
    data_tests:
      - unique_key:
          name: rain_worst_month_has_a_unique_key
          arguments:
            columns: [station_id, integration_s, rain_rate_mm_h]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: rain_rate_mm_h
        description: The threshold.
      - name: annual_pct
        description: >-
          The share of a year's observed time at or above the threshold, averaged over the years.
      - name: worst_month_pct
        description: >-
          That share in each year's worst month for this threshold, averaged over the years.
      - name: q
        description: worst_month_pct / annual_pct.
      - name: years
        description: The years of twelve consecutive months that were averaged.
      - name: months
        description: The well-observed months in them.
      - name: exceeding_samples
        description: The intervals in them at or above the threshold.
      - name: is_reliable
        description: Whether those are enough, and every calendar month is among the months.
