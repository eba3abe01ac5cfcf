models:
  - name: link_ranking
    description: >-
      Which model to trust: one row per link, basis and model, from link_model_errors.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: basis
        description: "{{ doc('link_basis') }}"
      - name: model
        description: "{{ doc('link_model') }}"
      - name: rank
        description: >-
          1 for the least p311_rms. Models on another period's rain, or with fewer points, come
          after the rest.
      - name: is_same_period
        description: "{{ doc('is_same_period') }}"
      - name: points
        description: The percentages scored.
      - name: points_in_range
        description: Of those, how many the model is stated for.
      - name: p311_mean
        description: >-
          The mean of P.311's variable; negative for a model that promises too little fade.
      - name: p311_deviation
        description: Its standard deviation.
      - name: p311_rms
        description: Its root mean square.
      - name: mean_error_pct
        description: The mean error.
      - name: mean_absolute_error_pct
        description: The mean size of the error.
      - name: drizzle_rmse_db
        description: The r.m.s. error below 5 mm/h.
      - name: widespread_rmse_db
        description: That from 5 to 10 mm/h.
      - name: shower_rmse_db
        description: That from 10 to 40 mm/h.
      - name: thunderstorm_rmse_db
        description: That from 40 mm/h.
      - name: rmse_db
        description: That over all points.
