models:
  - name: rain_worst_month_laws
    description: >-
      One row per station and integration time: its own worst-month laws, beside ITU's. It takes
      three reliable thresholds in rain_worst_month.
    data_tests:
      - unique_key:
          name: rain_worst_month_laws_has_a_unique_key
          arguments:
            columns: [station_id, integration_s]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: q1
        description: The ratio of worst month to year is q1 p^-beta, at p percent of the year.
      - name: beta
        description: The exponent of that law.
      - name: annual_factor
        description: annual_pct is annual_factor worst_month_pct^annual_exponent (Owolawi's 3.8).
      - name: annual_exponent
        description: The exponent of that law.
      - name: worst_factor
        description: >-
          worst_month_pct is worst_factor annual_pct^worst_exponent (Owolawi's 3.9). It equals q1.
      - name: worst_exponent
        description: The exponent of that law, which is 1 - beta.
      - name: r_squared
        description: The coefficient of determination of those two laws, between logarithms.
      - name: p841_error_pct
        description: >-
          The root mean square of the relative errors of ITU's global law, in worst_month_pct.
      - name: thresholds
        description: The thresholds that were fitted.
      - name: rarest_pct
        description: The least annual_pct among them. The laws say nothing of rarer rain.
      - name: years
        description: The years that were averaged.
      - name: p841_q1
        description: ITU's global q1.
      - name: p841_beta
        description: ITU's global beta.
