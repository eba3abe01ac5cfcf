models:
  - name: int_usable_times
    description: One row per station and integration time that its curves may come from.
