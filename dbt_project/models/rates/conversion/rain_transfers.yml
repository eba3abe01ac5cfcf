models:
  - name: rain_transfers
    description: >-
      One row per station that names a donor, and pair of integration times: the donor's power law,
      carried to it.
    data_tests:
      - unique_key:
          name: rain_transfers_has_a_unique_key
          arguments:
            columns: [station_id, from_integration_s, integration_s]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: from_integration_s
        description: "{{ doc('from_integration_s') }}"
      - name: integration_s
        description: The finer integration time, of the result.
      - name: donor
        description: "{{ doc('donor') }}"
      - name: u
        description: The factor of the donor's own law.
      - name: v
        description: The exponent of the donor's own law.
      - name: phi
        description: The station's coarse rate is phi R^beta, where R is the donor's coarse rate.
      - name: beta
        description: The exponent of that law.
      - name: m
        description: The station's finer rate is m R^n, where R is again the donor's coarse rate.
      - name: n
        description: The exponent of that law.
      - name: r_squared
        description: "{{ doc('r_squared') }}"
      - name: points
        description: "{{ doc('points') }}"
