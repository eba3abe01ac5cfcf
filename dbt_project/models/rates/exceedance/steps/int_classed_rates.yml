models:
  - name: int_classed_rates
    description: The rows of `int_rate_counts`, each with its class of rate.
