models:
  - name: stg_clock_jumps
    description: One row per stretch of a file in which the logger's clock was wrong.
    columns:
      - name: file_id
        description: "{{ doc('file_id') }}"
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: end_utc
        description: The last moment of the stretch.
