models:
  - name: drop_fits
    description: >-
      One row per interval with min_fit_rate_mm_h or more, and fit that it has enough filled
      classes for. A parameter that the family lacks is NULL.
    data_tests:
      - unique_key:
          name: drop_fits_has_a_unique_key
          arguments:
            columns: [station_id, integration_s, interval_start_utc, fit]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: interval_start_utc
        description: "{{ doc('interval_start_utc') }}"
      - name: fit
        description: "{{ doc('fit') }}"
      - name: family
        description: >-
          The function that turns the row into a spectrum: dsd_gamma, dsd_lognormal, dsd_weibull
          or dsd_optimised_lognormal.
      - name: rain_rate_mm_h
        description: "{{ doc('rain_rate_mm_h') }}"
      - name: season
        description: "{{ doc('season') }}"
      - name: regime
        description: "{{ doc('regime') }}"
      - name: n0
        description: Gamma intercept, in m^-3 mm^-(1+mu).
      - name: nt_per_m3
        description: Drops in a cubic metre.
      - name: mu
        description: Gamma shape, or the lognormal mean of ln D.
      - name: sigma
        description: Lognormal deviation of ln D.
      - name: lambda_per_mm
        description: Gamma slope.
      - name: shape
        description: Weibull shape.
      - name: scale_mm
        description: Weibull scale.
      - name: alpha
        description: The optimised lognormal's extra weight of small drops.
      - name: rmse_per_m3_mm
        description: Root-mean-square error of N(D) over the classes.
      - name: water_error_pct
        description: >-
          The errors in each class's water, added without sign, as a share of all the water.
