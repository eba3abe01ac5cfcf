models:
  - name: int_resolutions
    description: One row per station and integration time.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: tip_mm
        description: "{{ doc('tip_mm') }}"
      - name: is_spread
        description: Whether the tips were spread in time, and not counted whole.
      - name: is_tip_log
        description: Whether the time of each tip is known.
