models:
  - name: link_fade_durations
    description: >-
      How long fades last, beside ITU-R P.1623: one row per link, model, threshold and duration
      that the series' step can resolve.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: model
        description: "{{ doc('link_model') }}"
      - name: threshold_db
        description: "{{ doc('threshold_db') }}"
      - name: longer_than_s
        description: The length that a fade must exceed.
      - name: fades
        description: How many did.
      - name: cut_fades
        description: Of those, how many touch a gap.
      - name: fades_per_year
        description: Fades in a year of observed time, whatever its seasons were.
      - name: fade_share
        description: Their share of all the fades at this threshold.
      - name: time_share
        description: Their share of the time in those fades.
      - name: exceeded_pct
        description: That time, as a percentage of the observed time.
      - name: p1623_fades
        description: >-
          How many P.1623 expects in as much fade time; on slant paths of 10 to 50 GHz and 5 to 60
          degrees.
      - name: p1623_time_share
        description: The share of the time that it expects in them.
