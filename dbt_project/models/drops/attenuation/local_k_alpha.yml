models:
  - name: local_k_alpha
    description: >-
      The station's own law, attenuation = k R^alpha: one row per station, integration time,
      period, frequency and polarisation that has three classes of rain rate with five intervals
      each.
    data_tests:
      - unique_key:
          name: local_k_alpha_has_a_unique_key
          arguments:
            columns: [station_id, integration_s, period_type, period, frequency_ghz, polarization]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: period_type
        description: "{{ doc('season_type') }}"
      - name: period
        description: "{{ doc('season_period') }}"
      - name: frequency_ghz
        description: "{{ doc('frequency_ghz') }}"
      - name: polarization
        description: "{{ doc('polarization') }}"
      - name: k
        description: The coefficient, for dB/km and mm/h.
      - name: alpha
        description: The exponent.
      - name: alpha_error
        description: The standard error of alpha.
      - name: k_error_pct
        description: The standard error of k.
      - name: from_mm_h
        description: The lowest rate behind the law.
      - name: to_mm_h
        description: The mean rate of its highest class.
      - name: samples
        description: "{{ doc('samples') }}"
      - name: scatter_pct
        description: The r.m.s. of ln(attenuation / law) over single intervals, times 100.
      - name: p838_k
        description: ITU-R P.838-3's k; for spheres, that of circular polarisation.
      - name: p838_alpha
        description: ITU-R P.838-3's alpha.
