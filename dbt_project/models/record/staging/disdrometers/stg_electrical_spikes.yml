models:
  - name: stg_electrical_spikes
    description: One row per line of an impact disdrometer's log that holds interference.
    columns:
      - name: file_id
        description: "{{ doc('file_id') }}"
      - name: line
        description: "{{ doc('line') }}"
