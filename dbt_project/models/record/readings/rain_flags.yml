models:
  - name: rain_flags
    description: >-
      One row per reading, run of readings or tip that was left out, and per reading that lost
      particles.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: end_utc
        description: "{{ doc('end_utc') }}"
      - name: quality_flag
        description: The flag.
      - name: reason
        description: What the flag means.
      - name: is_missing_time
        description: >-
          Whether the time counts as unobserved, or only the tip or particles are dropped.
      - name: removed_mm
        description: >-
          The depth left out; for particles, that of those up to 8 mm, as spheres of water.
      - name: removed_particles
        description: The number of particles left out.
      - name: path
        description: "{{ doc('path') }}"
      - name: line
        description: "{{ doc('line') }}"
