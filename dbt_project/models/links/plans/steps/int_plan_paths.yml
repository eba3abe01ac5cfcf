models:
  - name: int_plan_paths
    description: >-
      One row per link: the columns of links; the settings of its plan, with what is assumed in
      place of those that it lacks; its path and P.838's k and alpha; allowed_pct, the outage that
      its target allows, which is_target_covered if it lies from least_pct to largest_pct; and
      no_method, the reason why the methods do not cover its path.
