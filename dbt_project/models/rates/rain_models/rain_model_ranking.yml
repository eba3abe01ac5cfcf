models:
  - name: rain_model_ranking
    description: >-
      One row per station and model of rain rate, scored on the station's reliable one-minute rates
      of 2 mm/h or more, up to 1 %. It takes three of them.
    data_tests:
      - unique_key:
          name: rain_model_ranking_has_a_unique_key
          arguments:
            columns: [station_id, model]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: model
        description: "{{ doc('rain_model') }}"
      - name: input
        description: "{{ doc('rain_model_input') }}"
      - name: origin
        description: "{{ doc('curve_origin') }}"
      - name: mean_error_pct
        description: The mean of error_pct in rain_models.
      - name: rms_error_pct
        description: Its root mean square.
      - name: rmse_mm_h
        description: "{{ doc('rmse_mm_h') }}"
      - name: chi_square
        description: "{{ doc('chi_square') }}"
      - name: points
        description: "{{ doc('points') }}"
      - name: mean_probability_ratio
        description: The mean of probability_ratio in rain_models.
      - name: rank
        description: >-
          1 for the station's least rms_error_pct. A model that was fitted to the curve has the
          advantage.
      - name: rank_for_input
        description: The rank among the models with the same input.
