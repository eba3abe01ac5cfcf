models:
  - name: int_worst_month_exceedance
    description: >-
      One row per station, integration time, year, and rain rate at which that year's worst month
      gains time.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: first_year
        description: The calendar year in which the twelve consecutive months begin.
      - name: rain_rate_mm_h
        description: "{{ doc('rain_rate_mm_h') }}"
      - name: worst_month_pct
        description: The largest share of any of those months for which the rate is reached.
      - name: gain_pct
        description: How much more that is than at the next higher rate.
