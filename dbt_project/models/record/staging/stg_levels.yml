models:
  - name: stg_levels
    description: One row per observed sample of a link's signal, without repeats or excluded time.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: end_utc
        description: "{{ doc('end_utc') }}"
      - name: level_db
        description: Received less transmitted level; NULL where the lock was lost.
