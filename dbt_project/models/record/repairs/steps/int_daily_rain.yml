models:
  - name: int_daily_rain
    description: One row per station and day with a good reading.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: day_utc
        description: The start of the day.
      - name: observed_days
        description: The share of it that was observed.
      - name: rain_mm
        description: "{{ doc('rain_mm') }}"
      - name: usual_mm
        description: >-
          What that time usually brings; 0 in the dry season, in frost, and where unknown.
