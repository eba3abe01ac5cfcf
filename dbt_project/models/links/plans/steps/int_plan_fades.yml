models:
  - name: int_plan_fades
    description: >-
      One row per link that the methods cover, and estimate of its rain: its fades at its target.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: estimate
        description: central, low, high or maps.
      - name: r001_mm_h
        description: "{{ doc('r001_mm_h') }}"
      - name: total_db
        description: "{{ doc('total_db') }}"
      - name: rain_db
        description: "{{ doc('rain_db') }}"
      - name: gas_db
        description: "{{ doc('gas_db') }}"
      - name: cloud_db
        description: "{{ doc('cloud_db') }}"
      - name: scintillation_db
        description: "{{ doc('scintillation_db') }}"
      - name: multipath_db
        description: "{{ doc('multipath_db') }}"
      - name: clear_sky_db
        description: The gas under a clear sky.
      - name: gt_loss_db
        description: "{{ doc('gt_loss_db') }}"
      - name: margin_db
        description: "{{ doc('needed_margin_db') }}"
