models:
  - name: published_spectra
    description: >-
      A table macro, published_spectra(rain_rate_mm_h, classes := dsd_classes()): the spectrum of every
      published model at that rain rate. It needs rainfade's functions.
    columns:
      - name: model
        description: "{{ doc('dsd_model') }}"
      - name: citation
        description: "{{ doc('citation') }}"
      - name: implied_rate_mm_h
        description: "{{ doc('implied_rate_mm_h') }}"
      - name: is_consistent
        description: "{{ doc('is_consistent') }}"
      - name: spectrum
        description: "{{ doc('spectrum') }}"
