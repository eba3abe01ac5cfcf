models:
  - name: int_coarse_readings
    description: One row per reading that int_resolved_readings replaces.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: end_utc
        description: "{{ doc('end_utc') }}"
      - name: interval_s
        description: "{{ doc('interval_s') }}"
      - name: rain_mm
        description: "{{ doc('rain_mm') }}"
      - name: file_id
        description: "{{ doc('file_id') }}"
      - name: line
        description: "{{ doc('line') }}"
      - name: step_s
        description: The step at which the gauge was really read.
      - name: shift_s
        description: How far a row is moved to fall into its step.
      - name: tip_mm
        description: The size of its tips, if they are to be spread.
