models:
  - name: stg_dry_spells
    description: One row per stretch between two rows of a log that leaves out its dry rows.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: file_id
        description: "{{ doc('file_id') }}"
      - name: interval_s
        description: "{{ doc('interval_s') }}"
      - name: line
        description: The line before the stretch.
      - name: last_line
        description: The line after it.
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: end_utc
        description: "{{ doc('end_utc') }}"
