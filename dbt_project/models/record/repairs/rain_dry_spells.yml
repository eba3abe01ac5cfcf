models:
  - name: rain_dry_spells
    description: >-
      One row per spell in which a station caught next to nothing of its wet season's rain.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: start_utc
        description: The end of the last rain before it.
      - name: end_utc
        description: The start of the first rain after it.
      - name: rain_mm
        description: What the gauge caught in it.
      - name: usual_mm
        description: >-
          What its observed days of the wet season usually bring, by ITU's maps and the station's
          other years.
      - name: verdict
        description: >-
          set_aside, so that its time is missing; doubted, so that it is dry, with a warning;
          failed, so that it is dry, and the record is not fit; or accepted, as the station's
          droughts or accept say.
