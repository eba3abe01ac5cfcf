models:
  - name: link_series
    description: >-
      Attenuation in time, predicted from the rain series or measured: one row per link, model and
      interval with a fade. See link_coverage for the rest of the time.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: model
        description: "{{ doc('link_model') }}"
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: end_utc
        description: "{{ doc('end_utc') }}"
      - name: attenuation_db
        description: The fade; NULL where the lock was lost.
      - name: is_unlocked
        description: "{{ doc('is_unlocked') }}"
