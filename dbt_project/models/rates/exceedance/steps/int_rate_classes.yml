models:
  - name: int_rate_classes
    description: >-
      One row per station, integration time, month, season and class of rain rate. Dry time is in
      the lowest class.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: month
        description: "{{ doc('month') }}"
      - name: season
        description: "{{ doc('season') }}"
      - name: class_mm_h
        description: The lower end of the class.
      - name: samples
        description: The number of valid intervals with a rate in this class.
