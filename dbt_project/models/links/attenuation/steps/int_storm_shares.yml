models:
  - name: int_storm_shares
    description: One row per link, synthetic storm, period and attenuation.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: model
        description: "{{ doc('link_model') }}"
      - name: period_type
        description: "{{ doc('link_period_type') }}"
      - name: period
        description: "{{ doc('link_period') }}"
      - name: attenuation_db
        description: The attenuation; 0 for no fade.
      - name: share
        description: The fraction of the period's time that is spent at that attenuation.
      - name: observed_samples
        description: The samples behind the whole period.
