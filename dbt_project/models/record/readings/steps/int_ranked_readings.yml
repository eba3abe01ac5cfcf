models:
  - name: int_ranked_readings
    description: >-
      Readings, with their overlaps ranked: one row per stretch of time and reading that covers it.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: file_id
        description: "{{ doc('file_id') }}"
      - name: line
        description: "{{ doc('line') }}"
      - name: reading_start_utc
        description: The start of the whole reading.
      - name: reading_end_utc
        description: The end of the whole reading.
      - name: interval_s
        description: "{{ doc('interval_s') }}"
      - name: rain_mm
        description: The depth of the whole reading.
      - name: quality_flag
        description: "{{ doc('quality_flag') }}"
      - name: reading_id
        description: The reading's number within its station.
      - name: is_overlapped
        description: Whether the reading overlaps another, or an excluded period.
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: end_utc
        description: "{{ doc('end_utc') }}"
      - name: overlap_rank
        description: >-
          1 for the reading that is used: good before flagged, finer before coarser, then by file.
