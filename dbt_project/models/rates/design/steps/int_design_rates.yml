models:
  - name: int_design_rates
    description: One row per station, before its record is checked.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: period_type
        description: average_year where that exists, and otherwise all.
      - name: r001_mm_h
        description: "{{ doc('r001_mm_h') }}"
      - name: low_mm_h
        description: "{{ doc('low_mm_h') }}"
      - name: high_mm_h
        description: "{{ doc('high_mm_h') }}"
      - name: origin
        description: "{{ doc('curve_origin') }}"
      - name: law
        description: "{{ doc('law') }}"
      - name: from_integration_s
        description: The integration time of the curve that R0.01 comes from.
      - name: has_enough_samples
        description: That curve's is_reliable at 0.01 %.
      - name: observed_days
        description: The time behind that curve.
      - name: observed_months
        description: How many of the twelve calendar months that time covers.
      - name: season_ratio
        description: The usual rain of a day in that time, over that of a day in the whole year.
      - name: maps_r001_mm_h
        description: "{{ doc('maps_r001_mm_h') }}"
