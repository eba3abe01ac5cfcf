models:
  - name: int_average_year_weights
    description: >-
      One row per calendar month, for the stations and integration times that have all twelve well
      observed.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: month
        description: "{{ doc('month') }}"
      - name: weight_s
        description: How much of an average year one sample stands for.
