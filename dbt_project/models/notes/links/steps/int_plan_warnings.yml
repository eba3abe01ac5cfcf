models:
  - name: int_plan_warnings
    description: One row per link and doubt about its plan.
