models:
  - name: drop_fit_ranking
    description: >-
      One row per station, integration time, period, regime and fit, over the intervals that every
      fit describes.
    data_tests:
      - unique_key:
          name: drop_fit_ranking_has_a_unique_key
          arguments:
            columns: [station_id, integration_s, period_type, period, regime, fit]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: period_type
        description: "{{ doc('season_type') }}"
      - name: period
        description: "{{ doc('season_period') }}"
      - name: regime
        description: The regime, or 'all'.
      - name: fit
        description: "{{ doc('fit') }}"
      - name: water_error_pct
        description: The mean of drop_fits' water error.
      - name: rmse_per_m3_mm
        description: The mean of drop_fits' error in N(D).
      - name: best_pct
        description: The share of intervals in which no fit has a lower water error.
      - name: samples
        description: "{{ doc('samples') }}"
      - name: rank
        description: >-
          1 for the lowest mean water error. More parameters help: the optimised lognormal has
          four.
