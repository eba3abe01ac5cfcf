models:
  - name: rain_series_filled
    description: >-
      A table macro, rain_series_filled(station_id, integration_s, from_utc, to_utc): every interval of
      that integration time which starts in that stretch, with 0 for dry and NULL for missing.
    columns:
      - name: interval_start_utc
        description: "{{ doc('interval_start_utc') }}"
      - name: rain_rate_mm_h
        description: Rain rate; 0 if dry, NULL if missing.
