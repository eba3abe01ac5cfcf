models:
  - name: drop_fit_laws
    description: >-
      One row per station, integration time, period, fit and parameter, for which there are
      reliable_samples intervals whose rates span a factor of two.
    data_tests:
      - unique_key:
          name: drop_fit_laws_has_a_unique_key
          arguments:
            columns: [station_id, integration_s, period_type, period, fit, parameter]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: period_type
        description: "{{ doc('season_type') }}"
      - name: period
        description: "{{ doc('season_period') }}"
      - name: fit
        description: "{{ doc('fit') }}"
      - name: parameter
        description: The column of drop_fits.
      - name: form
        description: >-
          'a R^b' or 'a + b ln R', with R in mm/h.
      - name: a
        description: The first coefficient.
      - name: b
        description: The second coefficient.
      - name: r_squared
        description: "{{ doc('r_squared') }}"
      - name: samples
        description: "{{ doc('samples') }}"
