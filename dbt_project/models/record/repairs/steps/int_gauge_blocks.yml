models:
  - name: int_gauge_blocks
    description: One row per block of int_gauge_changes, with its resolution.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: interval_s
        description: "{{ doc('interval_s') }}"
      - name: block
        description: The block's number within its station and interval.
      - name: from_utc
        description: When the block begins. It lasts until the next.
      - name: step_s
        description: The step at which the gauge was really read.
      - name: shift_s
        description: How far a row is moved to fall into its step.
      - name: tip_mm
        description: "{{ doc('tip_mm') }}"
      - name: is_spread
        description: Whether its tips are to be spread.
