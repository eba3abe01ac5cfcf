models:
  - name: link_concurrent
    description: >-
      Signal beside rain: one row per link and interval in which both were observed, dry ones too.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: interval_start_utc
        description: "{{ doc('interval_start_utc') }}"
      - name: rain_rate_mm_h
        description: "{{ doc('rain_rate_mm_h') }}"
      - name: attenuation_db
        description: The mean measured fade; NULL if the lock was lost in the interval.
      - name: is_unlocked
        description: "{{ doc('is_unlocked') }}"
      - name: storms_db
        description: The mean fade of each synthetic storm that has one, by model.
