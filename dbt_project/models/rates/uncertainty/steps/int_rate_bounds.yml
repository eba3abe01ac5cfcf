models:
  - name: int_rate_bounds
    description: >-
      One row per row of int_exceedance_spreads: the ends of the rate's 95 % interval, for chance
      alone.
