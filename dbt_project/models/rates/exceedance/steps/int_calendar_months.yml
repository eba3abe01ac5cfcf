models:
  - name: int_calendar_months
    description: One row per station, integration time and calendar month that was observed.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: month
        description: "{{ doc('month') }}"
      - name: samples
        description: Its valid intervals, in all years.
      - name: month_s
        description: The length of one such month.
      - name: observed_share
        description: The time observed, as a share of that length; at most 1.
