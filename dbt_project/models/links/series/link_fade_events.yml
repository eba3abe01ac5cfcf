models:
  - name: link_fade_events
    description: One row per link, model, threshold and unbroken time for which the fade is deeper.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: model
        description: "{{ doc('link_model') }}"
      - name: threshold_db
        description: "{{ doc('threshold_db') }}"
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: end_utc
        description: "{{ doc('end_utc') }}"
      - name: peak_db
        description: The deepest attenuation; NULL if the lock was lost.
      - name: is_unlocked
        description: Whether the receiver lost its lock, which counts as deeper than any threshold.
      - name: duration_s
        description: How long it lasted.
      - name: is_cut
        description: Whether it touches a gap, and so may have been longer.
