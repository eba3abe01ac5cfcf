models:
  - name: int_seasons
    description: One row per station and season.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: season
        description: "{{ doc('season') }}"
      - name: start_month
        description: "{{ doc('start_month') }}"
      - name: start_day
        description: "{{ doc('start_day') }}"
