models:
  - name: int_exceedance_spreads
    description: One row per pooled or average-year exceedance with enough blocks to resample.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: period_type
        description: all or average_year.
      - name: percent_time
        description: "{{ doc('percent_time') }}"
      - name: blocks
        description: The observed thirds of a month.
      - name: spread
        description: Half the 95 % interval of the time above that rate, as a fraction of that time.
