models:
  - name: int_worst_month_years
    description: One row per month that takes part in the worst-month statistics.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: month
        description: "{{ doc('month') }}"
      - name: first_year
        description: The calendar year in which its twelve consecutive months begin.
