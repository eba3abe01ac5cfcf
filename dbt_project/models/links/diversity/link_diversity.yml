models:
  - name: link_diversity
    description: >-
      One row per link with a second site, model and pair of rain fades: how often rain exceeds them
      at each site, and at both at once.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: diversity_link
        description: The link at the second site; NULL for a twin of this one, at its diversity_km.
      - name: diversity_km
        description: The distance between the sites.
      - name: model
        description: >-
          p618, predicted for an average year; effective_path or synthetic_storm, from the
          concurrent rain of both sites' gauges; or measured, from both links' signals.
      - name: is_margin
        description: >-
          True for the fades that put each link out: its margin, less what the other causes take of
          it. The other rows are the link's fade_thresholds_db, at both sites.
      - name: threshold_db
        description: The rain fade at this site.
      - name: to_threshold_db
        description: That at the second site.
      - name: outage_pct
        description: >-
          The share of the time for which this site's is exceeded. For p618 it comes from the
          lognormal fit, and so differs from link_availability.
      - name: to_outage_pct
        description: The same at the second site.
      - name: joint_pct
        description: The share for which both are exceeded at once.
      - name: joint_min
        description: >-
          The same in minutes: of a year for p618, and otherwise of the concurrent days.
      - name: improvement
        description: outage_pct over joint_pct; NULL where the two were never out at once.
      - name: concurrent_days
        description: The time for which both series are known; NULL for p618.
