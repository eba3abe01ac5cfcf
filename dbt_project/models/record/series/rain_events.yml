models:
  - name: rain_events
    description: >-
      One row per station and spell of rain. A spell ends when no rain is seen for event_gap_s, and
      is listed if it has min_event_mm.
    data_tests:
      - unique_key:
          name: rain_events_has_a_unique_key
          arguments:
            columns: [station_id, start_utc]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: end_utc
        description: "{{ doc('end_utc') }}"
      - name: integration_s
        description: >-
          The integration time of its peak: one minute, or the finest that covers the record.
      - name: wet_s
        description: The length of its wet intervals.
      - name: rain_mm
        description: "{{ doc('rain_mm') }}"
      - name: peak_mm_h
        description: Its highest rate.
      - name: peak_utc
        description: The start of the first interval with that rate.
      - name: duration_s
        description: The time from its start to its end.
      - name: regime
        description: >-
          The regime of its peak: drizzle below 5 mm/h, widespread below 10, shower below 40, and
          thunderstorm from there.
      - name: is_whole
        description: >-
          Whether it was observed throughout, and for event_gap_s on both sides. If not, it may have
          been larger.
