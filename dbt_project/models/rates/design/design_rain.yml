models:
  - name: design_rain
    description: >-
      One row per station: the rain that its links are planned on, and why. The record's whole curve
      is in rain_curves, at 60 s and this period_type.
    data_tests:
      - unique_key:
          name: design_rain_has_a_unique_key
          arguments:
            columns: [station_id]
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: is_fit
        description: Whether it has an R0.01, and has failed none of rain_checks.
      - name: reason
        description: Why it is not fit.
      - name: planned_on
        description: >-
          record; or maps, where the record is not fit and ITU's maps give more rain. A link may
          choose otherwise, and one with its own coordinates has the maps of its own place.
      - name: planned_r001_mm_h
        description: The R0.01 of whichever that is.
      - name: r001_mm_h
        description: The record's own R0.01, at one minute.
      - name: low_mm_h
        description: "{{ doc('low_mm_h') }}"
      - name: high_mm_h
        description: "{{ doc('high_mm_h') }}"
      - name: is_reliable
        description: >-
          Whether the record is fit, and has enough samples at 0.01 %; NULL for a fit published one.
      - name: period_type
        description: average_year where that exists, and otherwise all.
      - name: origin
        description: "{{ doc('curve_origin') }}"
      - name: law
        description: "{{ doc('law') }}"
      - name: from_integration_s
        description: "Its resolution in time: the integration time that the curve comes from."
      - name: tip_mm
        description: "{{ doc('tip_mm') }}"
      - name: observed_days
        description: The time behind the curve, which may be less than the station observed.
      - name: observed_months
        description: >-
          How many of the twelve calendar months that time covers. Half of a month counts a half.
      - name: maps_r001_mm_h
        description: "{{ doc('maps_r001_mm_h') }}"
      - name: r001_ratio
        description: The record's R0.01 over that of the maps.
      - name: total_ratio
        description: The record's depth of rain over what the maps give for the same time.
