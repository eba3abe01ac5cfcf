models:
  - name: int_solved_outages
    description: >-
      One row per link with a margin, period and estimate of its rain, for ITU's own model.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: model
        description: "{{ doc('link_model') }}"
      - name: period_type
        description: "{{ doc('link_period_type') }}"
      - name: period
        description: "{{ doc('link_period') }}"
      - name: estimate
        description: central; or low or high, the ends of the rain rate's 95 % interval.
      - name: outage_pct
        description: The share of the period for which rain exceeds the margin.
      - name: bound
        description: As in link_availability.
      - name: is_design_period
        description: "{{ doc('is_design_period') }}"
      - name: is_design_model
        description: "{{ doc('is_design_model') }}"
      - name: is_in_range
        description: "{{ doc('is_in_range') }}"
      - name: is_reliable
        description: "{{ doc('link_is_reliable') }}"
