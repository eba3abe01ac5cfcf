models:
  - name: link_plans
    description: >-
      One row per link, against all causes of fading: the margin that its target takes, what the
      margin that it has gives, and the verdict. Percentages are of an average year; for a moving
      satellite, of the time in use. link_notes has the reasons to doubt a row.
    data_tests:
      - unique_key:
          name: link_plans_has_a_unique_key
          arguments:
            columns: [link_id]
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: station_id
        description: Its station; NULL for a link that has only coordinates.
      - name: path
        description: slant, to a satellite that stands still; moving; or hop.
      - name: verdict
        description: >-
          meets, fails, or uncertain where the interval spans the margin that it has. NULL without a
          margin, or where there is a note.
      - name: availability_pct
        description: "{{ doc('availability_pct') }}"
      - name: margin_db
        description: "{{ doc('needed_margin_db') }}"
      - name: low_db
        description: >-
          The low end of that margin's 95 % interval, which comes from the rain record alone. NULL
          where the rain has none.
      - name: high_db
        description: Its high end.
      - name: maps_margin_db
        description: The same margin on the rain of ITU's maps.
      - name: fade_margin_db
        description: >-
          The margin that it has over clear sky, as set or from its budget. For a moving satellite,
          at the zenith.
      - name: spare_db
        description: The margin that it has, less the one that it needs.
      - name: reached_pct
        description: The availability that its margin gives against all causes together.
      - name: low_pct
        description: The low end of that availability's 95 % interval.
      - name: high_pct
        description: Its high end.
      - name: bound
        description: >-
          exact; or at_least or at_most, where the availability lies beyond the percentages that the
          methods cover.
      - name: outage_min
        description: The outage that goes with reached_pct, in minutes of a year.
      - name: outage_pct
        description: The same as a percentage.
      - name: rain_outage_pct
        description: The outage by rain alone. On a hop it is extrapolated below 0.001 %.
      - name: multipath_outage_pct
        description: A hop's outage by multipath alone.
      - name: xpd_outage_pct
        description: >-
          The time for which rain leaves a hop less than its required_ci_db. Where that is longer
          than rain_outage_pct, it takes that one's place in outage_pct.
      - name: worst_month_outage_pct
        description: The outage against all causes, as a percentage of the worst month.
      - name: risk_pct
        description: >-
          The chance that a single year misses the target, by ITU-R P.678-3. Where bound is
          at_least, it is at most this.
      - name: total_db
        description: "{{ doc('total_db') }}"
      - name: rain_db
        description: "{{ doc('rain_db') }}"
      - name: gas_db
        description: "{{ doc('gas_db') }}"
      - name: cloud_db
        description: "{{ doc('cloud_db') }}"
      - name: scintillation_db
        description: "{{ doc('scintillation_db') }}"
      - name: multipath_db
        description: "{{ doc('multipath_db') }}"
      - name: clear_sky_db
        description: The gas under a clear sky, from which margins are counted.
      - name: gt_loss_db
        description: "{{ doc('gt_loss_db') }}"
      - name: wet_antenna_db
        description: The allowance for water on a hop's antennas, which is in margin_db.
      - name: fog_db
        description: >-
          What fog of fog_g_m3 at 10 C would cost along a whole hop. It is in no other column.
      - name: xpd_db
        description: >-
          A hop's cross-polar discrimination in the rain of its target, from 8 to 35 GHz.
          link_margins has that of a slant path.
      - name: cn_db
        description: >-
          A satellite link's C/N under a clear sky, where its budget or its modes give one.
      - name: received_dbm
        description: >-
          The same for a hop: the power that it receives.
      - name: throughput_mbit_s
        description: An adaptive link's mean rate, in which outage counts as 0.
      - name: r001_mm_h
        description: "{{ doc('r001_mm_h') }}"
      - name: r001_origin
        description: "{{ doc('r001_origin') }}"
      - name: is_reliable
        description: "{{ doc('link_is_reliable') }}"
      - name: is_in_range
        description: >-
          Whether it has a margin_db, and ITU states the model of rain for its frequency and length.
      - name: methods
        description: The Recommendations that it follows, with their editions.
      - name: assumed
        description: What was assumed for want of a setting, with the name of each setting.
      - name: note
        description: Why the methods do not cover it; NULL where they do.
