models:
  - name: rain_conflicts
    description: >-
      One row per stretch for which two files, or two lines of one, give different rain.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: end_utc
        description: "{{ doc('end_utc') }}"
      - name: kept_mm
        description: The depth in the reading that takes precedence.
      - name: other_mm
        description: The depth in the other.
      - name: kept_path
        description: The file that takes precedence.
      - name: kept_line
        description: Its line; NULL for tip logs, which are compared by their totals.
      - name: other_path
        description: The other file.
      - name: other_line
        description: Its line.
