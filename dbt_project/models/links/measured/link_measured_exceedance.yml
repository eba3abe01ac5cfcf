models:
  - name: link_measured_exceedance
    description: >-
      What was measured: one row per link, basis and percentage of time, with the rain rate of
      equal probability.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: basis
        description: "{{ doc('link_basis') }}"
      - name: percent_time
        description: "{{ doc('percent_time') }}"
      - name: attenuation_db
        description: The attenuation exceeded for that share of the time.
      - name: is_beyond_range
        description: Whether the lock was lost for that long, so that the attenuation is NULL.
      - name: rain_rate_mm_h
        description: >-
          The rain rate exceeded as often: in the shared time; or, where the measurement stands
          for a year, in the link's year.
      - name: effective_length_km
        description: The attenuation over P.838's specific attenuation at that rate.
      - name: specific_db_km
        description: >-
          The attenuation over the hop's length, or over SAM's effective length of a slant path.
      - name: p838_db_km
        description: P.838's specific attenuation at that rate.
      - name: stands_for_year
        description: True for a table, and for a signal log of at least 0.8 years.
      - name: exceeding_samples
        description: The samples in that share of the time.
      - name: is_reliable
        description: "{{ doc('link_is_reliable') }}"
