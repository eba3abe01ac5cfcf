models:
  - name: rain_checks
    description: >-
      One row per station and check of its record. A check that has too little to go on has no row.
    data_tests:
      - unique_key:
          name: rain_checks_has_a_unique_key
          arguments:
            columns: [station_id, check_name]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: check_name
        description: >-
          seasons, step, bucket, no_rain, maps_r001, maps_total, other_years, dry_spells or lone_peaks.
      - name: verdict
        description: >-
          passed; doubted, which is a warning; failed, which makes the record unfit; accepted, where
          the station's accept overrules either; or not_made, for want of coordinates.
      - name: measure
        description: >-
          What was judged: the months covered, the seconds of a step or a filling, R0.01, the number
          of dry spells, the dry share of the peaks' neighbours, or else the record's rain over what
          it was compared with.
      - name: finding
        description: What is wrong, and what to check.
