models:
  - name: int_site_pairs
    description: One row per link with a second site, and pair of rain fades.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: to_link_id
        description: The link at the second site, or this link itself for a twin.
      - name: diversity_km
        description: The distance between the sites.
      - name: is_margin
        description: Whether these are the fades that put each link out.
      - name: threshold_db
        description: The rain fade at this site.
      - name: to_threshold_db
        description: That at the second site.
