models:
  - name: int_curve_sources
    description: >-
      One row per station and integration time of rain_curves: which curve it comes from, and how.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: from_integration_s
        description: "{{ doc('from_integration_s') }}"
      - name: via_s
        description: The integration time that the power law gives, or else from_integration_s.
      - name: law
        description: "{{ doc('law') }}"
      - name: u
        description: The power law's factor, if there is one.
      - name: v
        description: Its exponent.
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: spread_tip_mm
        description: >-
          The size of the tips that were spread over its rows, where the conversion allows for that.
