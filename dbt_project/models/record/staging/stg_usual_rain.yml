models:
  - name: stg_usual_rain
    description: One row per calendar month and station that has coordinates.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: month
        description: "{{ doc('month') }}"
      - name: usual_mm
        description: The month's mean rain by ITU-R P.837-7, scaled to the station's annual_mm.
      - name: temperature_c
        description: Its mean temperature by ITU-R P.1510-1.
