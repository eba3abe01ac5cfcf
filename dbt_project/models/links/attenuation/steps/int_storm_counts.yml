models:
  - name: int_storm_counts
    description: >-
      One row per link, synthetic storm, month of the record, season and attenuation, with 0 dB for
      no fade.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: model
        description: "{{ doc('link_model') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: month
        description: "{{ doc('month') }}"
      - name: season
        description: "{{ doc('season') }}"
      - name: attenuation_db
        description: The attenuation, to a thousandth of a decibel.
      - name: samples
        description: The number of intervals with that attenuation.
