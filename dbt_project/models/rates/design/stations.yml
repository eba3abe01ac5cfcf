models:
  - name: stations
    description: >-
      One row per station: where it is, what was observed, and its record's R0.01.
    data_tests:
      - unique_key:
          name: stations_has_a_unique_key
          arguments:
            columns: [station_id]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: lat_deg
        description: "{{ doc('lat_deg') }}"
      - name: lon_deg
        description: "{{ doc('lon_deg') }}"
      - name: altitude_km
        description: >-
          Height above sea level: from the settings, the files, or else ITU's map.
      - name: timezone
        description: "{{ doc('timezone') }}"
      - name: first_utc
        description: The start of the first good reading.
      - name: last_utc
        description: The end of the last good reading.
      - name: finest_interval_s
        description: The length of its shortest readings.
      - name: observed_days
        description: Time with good readings.
      - name: observed_pct
        description: That time, as a share of the time from first to last.
      - name: r001_mm_h
        description: "{{ doc('r001_mm_h') }}"
      - name: r001_period_type
        description: average_year where that exists, and otherwise all.
      - name: r001_is_reliable
        description: As is_reliable in design_rain.
      - name: r001_low_mm_h
        description: "{{ doc('low_mm_h') }}"
      - name: r001_high_mm_h
        description: "{{ doc('high_mm_h') }}"
      - name: r001_origin
        description: "{{ doc('curve_origin') }}"
      - name: r001_law
        description: "{{ doc('law') }}"
      - name: r001_from_integration_s
        description: The integration time of the curve that R0.01 comes from.
