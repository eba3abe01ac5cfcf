models:
  - name: int_link_exceedance
    description: >-
      Superseded by int_fade_exceedance and int_concurrent_rates, whose rows it holds together: one
      per link, series, period and percentage of time.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: model
        description: >-
          The series: a synthetic storm, measured, or rain.
      - name: period_type
        description: As in link_attenuation; or signal, the whole signal log.
      - name: period
        description: "{{ doc('link_period') }}"
      - name: percent_time
        description: "{{ doc('percent_time') }}"
      - name: exceeding_samples
        description: The samples in that share of the time.
      - name: amount
        description: >-
          The decibels, or for rain the mm/h, reached for it; NULL where the lock was lost.
      - name: is_reliable
        description: "{{ doc('link_is_reliable') }}"
