models:
  - name: drop_conversion
    description: >-
      From 60 s spectra to 30 s ones, for dsd_convert: one row per size class and period of a
      station that has both.
    data_tests:
      - unique_key:
          name: drop_conversion_has_a_unique_key
          arguments:
            columns: [station_id, period_type, period, class_set, size_class]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: period_type
        description: "{{ doc('season_type') }}"
      - name: period
        description: "{{ doc('season_period') }}"
      - name: class_set
        description: "{{ doc('class_set') }}"
      - name: size_class
        description: "{{ doc('size_class') }}"
      - name: is_fitted
        description: >-
          Whether the class had drops in three classes of rain rate. If not, it is left unchanged.
      - name: factor
        description: N(D) at 30 s is factor times N(D) at 60 s to the exponent.
      - name: exponent
        description: The exponent of that law.
      - name: r_squared
        description: "{{ doc('r_squared') }}"
      - name: diameter_mm
        description: "{{ doc('diameter_mm') }}"
      - name: count_factor
        description: The factor of the same law for counts of drops, as Ahuna's thesis states it.
