models:
  - name: rain_models
    description: >-
      One row per station, model and percentage: the predicted one-minute rate, beside the station's
      own. A model whose input the station lacks has no rows. The model kit rests on
      coefficients that have not been checked against a printed source: plan no link on it.
    data_tests:
      - unique_key:
          name: rain_models_has_a_unique_key
          arguments:
            columns: [station_id, model, percent_time]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: model
        description: "{{ doc('rain_model') }}"
      - name: percent_time
        description: "{{ doc('percent_time') }}"
      - name: input
        description: "{{ doc('rain_model_input') }}"
      - name: rain_rate_mm_h
        description: The model's rate.
      - name: measured_mm_h
        description: The station's rate in rain_curves, for the period of its R0.01.
      - name: origin
        description: "{{ doc('curve_origin') }}"
      - name: is_reliable
        description: As in rain_curves.
      - name: probability_ratio
        description: >-
          How often the model exceeds the station's rate, over how often the station does.
      - name: error_pct
        description: The model's rate less the station's, as a share of the station's.
