models:
  - name: int_signal_shares
    description: One row per link with a signal log, series, period and attenuation.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: model
        description: "{{ doc('link_model') }}"
      - name: period_type
        description: >-
          concurrent, the time that the signal and the rain share; or signal, the whole log.
      - name: period
        description: "{{ doc('link_period') }}"
      - name: attenuation_db
        description: The attenuation; 0 for no fade, and infinity where the lock was lost.
      - name: share
        description: The fraction of the period's time that is spent at that attenuation.
      - name: observed_samples
        description: The samples behind the whole period.
