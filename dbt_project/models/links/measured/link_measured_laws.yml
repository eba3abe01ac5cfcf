models:
  - name: link_measured_laws
    description: >-
      The laws through measured fades and rain rates of equal probability: one row per link and
      basis with three such pairs from 1 mm/h.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: basis
        description: "{{ doc('link_basis') }}"
      - name: a
        description: The factor of attenuation = a R^b, for dB and mm/h.
      - name: b
        description: Its exponent.
      - name: r_squared
        description: "{{ doc('r_squared') }}"
      - name: k
        description: The coefficient of the measured specific attenuation, k R^alpha.
      - name: alpha
        description: "{{ doc('law_alpha') }}"
      - name: from_mm_h
        description: The lowest rate behind the laws.
      - name: to_mm_h
        description: The highest.
      - name: points
        description: The pairs behind them.
      - name: p838_k
        description: ITU-R P.838-3's k for this link.
      - name: p838_alpha
        description: Its alpha.
