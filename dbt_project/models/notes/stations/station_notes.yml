models:
  - name: station_notes
    description: >-
      One row per station and subject: why a result is missing, or is to be doubted.
    data_tests:
      - unique_key:
          name: station_notes_has_a_unique_key
          arguments:
            columns: [station_id, subject]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: subject
        description: The mart, model, check, setting or column of stations that the note is about.
      - name: is_warning
        description: >-
          Whether a result is there, but is not what the settings ask for or is not to be trusted.
      - name: note
        description: The reason.
