models:
  - name: int_plan_assumptions
    description: >-
      One row per link that the methods cover, with the columns methods and assumed of link_plans.
