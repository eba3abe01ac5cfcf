models:
  - name: int_tips
    description: One row per tip, each counted once however many downloads hold it.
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
      - name: quality_flag
        description: "{{ doc('quality_flag') }}"
