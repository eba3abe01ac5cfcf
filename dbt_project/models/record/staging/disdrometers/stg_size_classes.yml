models:
  - name: stg_size_classes
    description: One row per size class of each disdrometer.
    columns:
      - name: class_set
        description: "{{ doc('class_set') }}"
      - name: size_class
        description: "{{ doc('size_class') }}"
      - name: diameter_mm
        description: "{{ doc('diameter_mm') }}"
      - name: width_mm
        description: "{{ doc('width_mm') }}"
      - name: area_mm2
        description: "{{ doc('area_mm2') }}"
      - name: fall_speed_m_s
        description: The maker's fall speed for the class, or else the terminal speed.
      - name: is_last_class
        description: Whether this is the largest class.
      - name: swept_m3_mm_s
        description: Area times fall speed times width. N(D) is the drops per second, divided by this.
