models:
  - name: stg_interruptions
    description: >-
      One row per run of unusable lines between two usable ones, in tip and wet-only logs.
    columns:
      - name: file_id
        description: "{{ doc('file_id') }}"
      - name: line_before
        description: The usable line before the run.
      - name: line_after
        description: The usable line after it.
