models:
  - name: stg_files
    description: One row per file and station, ranked for overlaps.
    columns:
      - name: file_id
        description: "{{ doc('file_id') }}"
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: path
        description: "{{ doc('path') }}"
      - name: content
        description: "{{ doc('content') }}"
      - name: is_counter
        description: "{{ doc('is_counter') }}"
      - name: dry_within_s
        description: "{{ doc('dry_within_s') }}"
      - name: tip_interval_s
        description: "{{ doc('tip_interval_s') }}"
      - name: class_set
        description: "{{ doc('class_set') }}"
      - name: loaded_at_utc
        description: "{{ doc('loaded_at_utc') }}"
      - name: last_utc
        description: The last moment in the file.
      - name: precedence
        description: "{{ doc('precedence') }}"
