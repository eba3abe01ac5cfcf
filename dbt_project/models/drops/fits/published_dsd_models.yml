models:
  - name: published_dsd_models
    description: >-
      One row per published drop size model and rain rate, in classes of 0.1 mm up to 8 mm.
    columns:
      - name: model
        description: "{{ doc('dsd_model') }}"
      - name: rain_rate_mm_h
        description: The rate put into the model.
      - name: implied_rate_mm_h
        description: "{{ doc('implied_rate_mm_h') }}"
      - name: is_consistent
        description: "{{ doc('is_consistent') }}"
      - name: citation
        description: "{{ doc('citation') }}"
      - name: spectrum
        description: "{{ doc('spectrum') }}"
