models:
  - name: rain_series
    description: >-
      One row per valid wet interval. An interval without a row is dry if rain_coverage includes
      it, and missing if not.
    data_tests:
      - unique_key:
          name: rain_series_has_a_unique_key
          arguments:
            columns: [station_id, integration_s, interval_start_utc]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: interval_start_utc
        description: "{{ doc('interval_start_utc') }}"
      - name: rain_rate_mm_h
        description: Mean rain rate over the observed part of the interval.
      - name: rain_mm
        description: "{{ doc('rain_mm') }}"
      - name: observed_s
        description: "{{ doc('observed_s') }}"
