models:
  - name: int_worst_month_classes
    description: One row per month that takes part in the worst month, and class of rate.
