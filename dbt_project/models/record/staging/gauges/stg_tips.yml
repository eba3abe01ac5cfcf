models:
  - name: stg_tips
    description: >-
      One row per row of a tip log, with the flags that its own file shows. Overlaps are still
      here.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: file_id
        description: "{{ doc('file_id') }}"
      - name: line
        description: "{{ doc('line') }}"
      - name: stamp_utc
        description: "{{ doc('stamp_utc') }}"
      - name: watched_since_utc
        description: "{{ doc('watched_since_utc') }}"
      - name: rain_mm
        description: "{{ doc('rain_mm') }}"
      - name: is_visit
        description: Whether someone was at the logger.
      - name: quality_flag
        description: "{{ doc('quality_flag') }}"
