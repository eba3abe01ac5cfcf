models:
  - name: link_notes
    description: >-
      One row per link and subject: a warning that says why its margin is missing, or is to be doubted.
    data_tests:
      - unique_key:
          name: link_notes_has_a_unique_key
          arguments:
            columns: [link_id, subject]
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: subject
        description: >-
          Of its plan: no_fade, altitude, distance, maps, maps_margin, unfit_record, short_record,
          r001, station, model_range, no_verdict, cloud, fog, direction, antenna_altitude or
          diversity. Of its files: settings or fade_table. Of its signal: clock, dry_fades, outage
          or gaps.
      - name: note
        description: The reason, and what to do.
