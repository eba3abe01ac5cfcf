models:
  - name: int_plan_budgets
    description: One row per link that has a margin.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: fade_margin_db
        description: Its margin over clear sky.
      - name: clear_level
        description: Its C/N in dB under a clear sky, or a hop's received power in dBm.
