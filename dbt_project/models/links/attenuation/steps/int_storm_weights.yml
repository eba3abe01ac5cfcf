models:
  - name: int_storm_weights
    description: The time that each synthetic storm spends at each depth, in each period.
