models:
  - name: int_sample_weights
    description: >-
      The rows of int_rate_counts, once for all time and once for the average year, each with the
      weight of a sample.
