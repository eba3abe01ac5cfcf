models:
  - name: stg_drop_counts
    description: One row per line and size class, for raindrops and for other particles.
    columns:
      - name: file_id
        description: "{{ doc('file_id') }}"
      - name: line
        description: "{{ doc('line') }}"
      - name: size_class
        description: "{{ doc('size_class') }}"
      - name: is_rain
        description: Whether the particles have a raindrop's size and speed.
      - name: drops
        description: "{{ doc('drops') }}"
      - name: rain_mm
        description: The depth that they make as spheres of water.
