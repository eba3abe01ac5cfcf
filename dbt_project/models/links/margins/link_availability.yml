models:
  - name: link_availability
    description: >-
      What a link's fade_margin_db achieves: one row per link, model and period. These are rain
      fades alone, without gas, cloud or scintillation.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: model
        description: "{{ doc('link_model') }}"
      - name: period_type
        description: "{{ doc('link_period_type') }}"
      - name: period
        description: "{{ doc('link_period') }}"
      - name: fade_margin_db
        description: "{{ doc('fade_margin_db') }}"
      - name: availability_pct
        description: The share of the period in which rain stays within the margin.
      - name: low_pct
        description: >-
          The same at the wet end of the rain rate's 95 % interval; NULL where it has none.
      - name: high_pct
        description: The same at its dry end.
      - name: bound
        description: >-
          exact; or at_least or at_most, where the margin lies beyond the model's curve, or ITU's
          stated percentages, and the availability is that of their end.
      - name: outage_pct
        description: The rest of the period.
      - name: outage_min
        description: >-
          That in minutes: of a year, of the season, or of a month of mean length.
      - name: is_design_period
        description: "{{ doc('is_design_period') }}"
      - name: is_design_model
        description: "{{ doc('is_design_model') }}"
      - name: is_in_range
        description: "{{ doc('is_in_range') }}"
      - name: is_reliable
        description: "{{ doc('link_is_reliable') }}"
