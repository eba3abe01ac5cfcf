models:
  - name: int_tip_spans
    description: One row per unbroken span that a tip log watched.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: file_id
        description: "{{ doc('file_id') }}"
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: end_utc
        description: The last row of the span.
      - name: precedence
        description: "{{ doc('precedence') }}"
      - name: is_counter
        description: "{{ doc('is_counter') }}"
      - name: interval_s
        description: For tips and samples, the finest integration time that the stamps support.
