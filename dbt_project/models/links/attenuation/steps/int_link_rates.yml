models:
  - name: int_link_rates
    description: >-
      The rain that a link's models run on: one row per link, period, estimate and percentage of
      time.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: period_type
        description: "{{ doc('link_period_type') }}"
      - name: period
        description: "{{ doc('link_period') }}"
      - name: estimate
        description: central; or low or high, the ends of the rain rate's 95 % interval.
      - name: origin
        description: "{{ doc('r001_origin') }}"
      - name: r001_mm_h
        description: "{{ doc('r001_mm_h') }}"
      - name: r001_is_reliable
        description: Whether enough samples lie behind R0.01.
      - name: percent_time
        description: "{{ doc('percent_time') }}"
      - name: annual_pct
        description: The same percentage, or for the worst month its share of the year by P.841.
      - name: rain_rate_mm_h
        description: The rate exceeded for percent_time; NULL beyond the curve.
      - name: rate_is_reliable
        description: Whether enough samples lie behind that rate.
