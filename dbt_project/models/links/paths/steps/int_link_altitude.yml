models:
  - name: int_link_altitude
    description: One row per link, with its place and its altitude.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: lat_deg
        description: "{{ doc('lat_deg') }}"
      - name: lon_deg
        description: "{{ doc('lon_deg') }}"
      - name: station_distance_km
        description: From its own coordinates to its station's, where it has both.
      - name: terrain_deviation_km
        description: The standard deviation of the heights on ITU's map, within about 20 km.
      - name: maps_altitude_km
        description: "{{ doc('maps_altitude_km') }}"
      - name: altitude_origin
        description: "{{ doc('altitude_origin') }}"
      - name: altitude_km
        description: "{{ doc('altitude_km') }}"
