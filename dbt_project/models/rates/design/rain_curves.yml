models:
  - name: rain_curves
    description: >-
      One row per station, period and percentage, at one minute and at 30 seconds: the curves to
      plan with, converted where they were not measured.
    data_tests:
      - unique_key:
          name: rain_curves_has_a_unique_key
          arguments:
            columns: [station_id, integration_s, period_type, period, percent_time]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: 30 or 60.
      - name: period_type
        description: all, average_year, year, season, month or worst_month.
      - name: period
        description: As in rain_exceedance, or 'worst_month'.
      - name: percent_time
        description: "{{ doc('percent_time') }}"
      - name: rain_rate_mm_h
        description: The rate that is exceeded for that share of the period.
      - name: low_mm_h
        description: >-
          The lower end of the 95 % interval in rain_uncertainty, converted alike, and widened by
          the measured error of conversion.
      - name: high_mm_h
        description: "{{ doc('high_mm_h') }}"
      - name: origin
        description: "{{ doc('curve_origin') }}"
      - name: law
        description: "{{ doc('law') }}"
      - name: from_integration_s
        description: The integration time of the curve that it comes from.
      - name: is_reliable
        description: >-
          Whether that curve has enough samples, and is no coarser than an hour; NULL for a
          published one.
