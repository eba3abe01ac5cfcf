models:
  - name: link_elevations
    description: One row per link to a moving satellite and elevation at which it is used.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: elevation_deg
        description: The elevation as set, or the middle of a band of the orbit's.
      - name: share_pct
        description: Its share of the time in use.
