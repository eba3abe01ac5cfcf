models:
  - name: int_curve_attenuation
    description: >-
      One row per link, method, law of specific attenuation, period and percentage of time, with the
      columns that link_attenuation and int_link_rates describe.
