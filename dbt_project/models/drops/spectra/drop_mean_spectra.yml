models:
  - name: drop_mean_spectra
    description: >-
      One row per station, integration time, period and class of rain rate, and one per whole
      regime.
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
      - name: regime
        description: "{{ doc('regime') }}"
      - name: rate_class_mm_h
        description: The lowest rate of the class; NULL for the whole regime.
      - name: samples
        description: "{{ doc('samples') }}"
      - name: rain_rate_mm_h
        description: Their mean rain rate.
      - name: spectrum
        description: "{{ doc('spectrum') }}"
