seeds:
  - name: published_k_alpha
    description: Published laws of specific attenuation, one row per law and frequency.
    config:
      column_types: {frequency_ghz: double, k: double, alpha: double}
    columns:
      - name: law
        description: The law's name.
      - name: frequency_ghz
        description: "{{ doc('frequency_ghz') }}"
      - name: k
        description: "{{ doc('law_k') }}"
      - name: alpha
        description: "{{ doc('law_alpha') }}"
      - name: citation
        description: "{{ doc('citation') }}"

  - name: dvb_s2_modcods
    description: The modes of DVB-S2, for an ideal receiver, long frames and no pilots.
    config:
      column_types: {code_rate: varchar, es_n0_db: double, efficiency_bit_symbol: double}
    columns:
      - name: modulation
        description: The constellation.
      - name: code_rate
        description: The rate of the inner code.
      - name: es_n0_db
        description: The least Es/N0 at which it is nearly free of errors.
      - name: efficiency_bit_symbol
        description: The useful bits in each symbol.
      - name: citation
        description: "{{ doc('citation') }}"
