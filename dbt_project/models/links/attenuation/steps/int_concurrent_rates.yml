models:
  - name: int_concurrent_rates
    description: >-
      One row per link with both signal and rain, and percentage of the time that they share.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: percent_time
        description: "{{ doc('percent_time') }}"
      - name: exceeding_samples
        description: The samples in that share of the time.
      - name: rain_rate_mm_h
        description: The rate reached for it.
      - name: is_reliable
        description: "{{ doc('link_is_reliable') }}"
