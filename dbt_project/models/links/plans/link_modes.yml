models:
  - name: link_modes
    description: >-
      One row per adaptive link and mode that it uses. The time in no mode is its outage. Rain on a
      hop is extrapolated beyond 1 % of the time.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: mode
        description: The mode's name.
      - name: rate_mbit_s
        description: Its rate.
      - name: required_cn_db
        description: The C/N that it needs, on a satellite link.
      - name: threshold_dbm
        description: The received power that it needs, on a hop.
      - name: fade_margin_db
        description: Its margin over clear sky. A mode with none is never used.
      - name: reached_pct
        description: The share of an average year in which this mode or a faster one is used.
      - name: time_pct
        description: The share in which this mode is used.
