models:
  - name: rain_model_parameters
    description: >-
      One row per station: what the models of rain rate are given, and the laws fitted to its
      one-minute curve. What is not known is NULL.
    data_tests:
      - unique_key:
          name: rain_model_parameters_has_a_unique_key
          arguments:
            columns: [station_id]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: annual_mm
        description: "{{ doc('annual_mm') }}"
      - name: annual_origin
        description: given, in the settings or by a paper; measured; or maps, of ITU-R P.837-7.
      - name: thunderstorm_ratio
        description: "{{ doc('thunderstorm_ratio') }}"
      - name: thunderstorm_origin
        description: >-
          given; dutton, from thunderstorm_days and the record's wettest month; or maps, of ITU-R
          P.837-6.
      - name: rainy_6h_pct
        description: The share of six-hour periods with rain, from the map of ITU-R P.837-6.
      - name: monthly_mm
        description: The station's own mean rain in each month, from January.
      - name: moupfouma
        description: The fitted a, b and u of Moupfouma's law.
      - name: crane
        description: The fitted parameters of Crane's two components.
      - name: salonen_baptista
        description: The fitted parameters of Salonen and Baptista's law.
