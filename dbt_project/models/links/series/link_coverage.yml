models:
  - name: link_coverage
    description: >-
      One row per link, model and unbroken span in which its attenuation is known. Inside a span,
      time without a row in link_series has no fade; outside, it is missing.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: model
        description: "{{ doc('link_model') }}"
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: end_utc
        description: "{{ doc('end_utc') }}"
