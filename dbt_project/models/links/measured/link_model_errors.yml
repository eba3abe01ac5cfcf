models:
  - name: link_model_errors
    description: >-
      Each model against measurement: one row per link, basis, model and percentage up to 5 that
      has rain and a measured fade from 1 dB.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: basis
        description: "{{ doc('link_basis') }}"
      - name: model
        description: "{{ doc('link_model') }}"
      - name: percent_time
        description: "{{ doc('percent_time') }}"
      - name: rain_rate_mm_h
        description: The rain rate exceeded for that share of the time.
      - name: measured_db
        description: The attenuation measured for it.
      - name: predicted_db
        description: The model's.
      - name: is_same_period
        description: "{{ doc('is_same_period') }}"
      - name: is_in_range
        description: "{{ doc('is_in_range') }}"
      - name: regime
        description: "{{ doc('regime') }}"
      - name: error_pct
        description: How far the model is above the measurement.
      - name: p311
        description: >-
          ITU-R P.311's variable: ln(predicted / measured), weighted down below 10 dB.
