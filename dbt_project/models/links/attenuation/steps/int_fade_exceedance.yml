models:
  - name: int_fade_exceedance
    description: >-
      One row per link, synthetic storm or measured signal, period and percentage of time.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: model
        description: "{{ doc('link_model') }}"
      - name: period_type
        description: As in link_attenuation; or signal, the whole signal log.
      - name: period
        description: "{{ doc('link_period') }}"
      - name: percent_time
        description: "{{ doc('percent_time') }}"
      - name: exceeding_samples
        description: The samples in that share of the time.
      - name: attenuation_db
        description: The attenuation reached for it; NULL where the lock was lost.
      - name: is_reliable
        description: "{{ doc('link_is_reliable') }}"
