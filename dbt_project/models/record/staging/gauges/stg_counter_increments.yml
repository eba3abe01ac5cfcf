models:
  - name: stg_counter_increments
    description: One row per reading of a running total that is no part of a fault.
    columns:
      - name: file_id
        description: "{{ doc('file_id') }}"
      - name: line
        description: "{{ doc('line') }}"
      - name: rain_mm
        description: The rain since the last reading; NULL without a sound one.
