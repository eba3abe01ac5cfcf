models:
  - name: drop_attenuation
    description: >-
      One row per mean spectrum of a class of rain rate, as measured and as each fit describes it,
      frequency and polarisation.
    data_tests:
      - unique_key:
          name: drop_attenuation_has_a_unique_key
          arguments:
            columns: [station_id, integration_s, period_type, period, class_set, rate_class_mm_h, fit, frequency_ghz, polarization]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: period_type
        description: "{{ doc('season_type') }}"
      - name: period
        description: "{{ doc('season_period') }}"
      - name: class_set
        description: "{{ doc('class_set') }}"
      - name: rate_class_mm_h
        description: "{{ doc('rate_class_mm_h') }}"
      - name: fit
        description: >-
          'measured', or the fit, as in drop_fits.
      - name: frequency_ghz
        description: "{{ doc('frequency_ghz') }}"
      - name: polarization
        description: "{{ doc('polarization') }}"
      - name: samples
        description: "{{ doc('samples') }}"
      - name: rain_rate_mm_h
        description: Their mean rain rate.
      - name: attenuation_db_km
        description: Specific attenuation.
      - name: p838_db_km
        description: ITU-R P.838-3's at that rate; for spheres, that of circular polarisation.
      - name: p838_error_pct
        description: By how much P.838 exceeds the local value.
