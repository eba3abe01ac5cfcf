models:
  - name: int_worst_month_rates
    description: One row per month that takes part in the worst month, and rate.
