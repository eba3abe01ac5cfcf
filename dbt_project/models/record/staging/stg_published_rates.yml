models:
  - name: stg_published_rates
    description: One row per station, integration time and percentage of its published table.
