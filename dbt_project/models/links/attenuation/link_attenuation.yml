models:
  - name: link_attenuation
    description: >-
      One row per link, model, period and percentage of time. These are rain fades alone, without
      gas, cloud or scintillation.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: model
        description: "{{ doc('link_model') }}"
      - name: period_type
        description: "{{ doc('link_period_type') }}"
      - name: period
        description: "{{ doc('link_period') }}"
      - name: percent_time
        description: Percentage of the period.
      - name: attenuation_db
        description: The attenuation exceeded for that share of the time.
      - name: low_db
        description: >-
          The same at the low end of the rain rate's 95 % interval; NULL where it has none.
      - name: high_db
        description: The same at its high end.
      - name: method
        description: >-
          p618, p530, sam, crane, silva_mello, effective_path, uniform_storm or synthetic_storm.
      - name: law
        description: "{{ doc('link_law') }}"
      - name: rain_rate_mm_h
        description: The rain rate exceeded for the same share of the period.
      - name: r001_mm_h
        description: >-
          The period's R0.01, on which P.618 and P.530 run; for the worst month, the year's.
      - name: r001_origin
        description: "{{ doc('r001_origin') }}"
      - name: is_design_period
        description: "{{ doc('is_design_period') }}"
      - name: is_design_model
        description: "{{ doc('is_design_model') }}"
      - name: is_in_range
        description: "{{ doc('is_in_range') }}"
      - name: is_reliable
        description: "{{ doc('link_is_reliable') }}"
