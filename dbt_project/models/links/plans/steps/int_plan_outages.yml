models:
  - name: int_plan_outages
    description: >-
      One row per link with a margin and estimate of its rain: its outages, and is_met, whether they
      are within its target.
