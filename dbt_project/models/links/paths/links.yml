models:
  - name: links
    description: One row per link, with its geometry worked out, and the rain that it is planned on.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: station_id
        description: Its station; NULL for a link that has only coordinates.
      - name: frequency_ghz
        description: "{{ doc('frequency_ghz') }}"
      - name: tilt_deg
        description: >-
          Polarisation tilt at the station: 0 horizontal, 90 vertical, 45 circular. A geostationary
          satellite's H and V include their skew.
      - name: satellite_lon_deg
        description: "{{ doc('satellite_lon_deg') }}"
      - name: elevation_deg
        description: >-
          Path elevation: as set, or from the satellite's longitude. NULL for a terrestrial hop and
          for a moving satellite.
      - name: azimuth_deg
        description: Bearing of the satellite, clockwise from true north.
      - name: length_km
        description: "{{ doc('length_km') }}"
      - name: fade_margin_db
        description: "{{ doc('fade_margin_db') }}"
      - name: lat_deg
        description: "{{ doc('lat_deg') }}"
      - name: lon_deg
        description: "{{ doc('lon_deg') }}"
      - name: altitude_km
        description: "{{ doc('altitude_km') }}"
      - name: rain_height_km
        description: >-
          Mean rain height above sea level, as set or from ITU-R P.839-4's map. Slant paths only.
      - name: range_km
        description: Distance to the satellite, or to the hop's far end.
      - name: free_space_loss_db
        description: Loss over that distance between isotropic antennas.
      - name: rain_path_km
        description: Length of the path that rain can fall on.
      - name: fade_probability_pct
        description: Share of the time with any rain on a slant path, by P.618 from ITU's maps.
      - name: design_model
        description: >-
          ITU's model for this kind of path: p618 or p530.
      - name: design_period
        description: >-
          The period to plan with: average_year where it exists, and otherwise all.
      - name: r001_origin
        description: "{{ doc('r001_origin') }}"
      - name: r001_mm_h
        description: "{{ doc('r001_mm_h') }}"
      - name: r001_is_reliable
        description: "{{ doc('link_is_reliable') }}"
      - name: worst_month_q1
        description: Q1 of P.841's law from the year to the worst month.
      - name: worst_month_beta
        description: Its beta.
      - name: worst_month_origin
        description: >-
          Where those came from: settings, station, or p841 for ITU's global pair.
      - name: series_s
        description: The step of its predicted time series; NULL if its station has no rain series.
      - name: station_distance_km
        description: From its own coordinates to its station's, where it has both.
      - name: rain_choice
        description: >-
          Why it has that rain: record, which is fit; maps, as set or for want of an R0.01; or,
          where the record is not fit, unfit_maps or unfit_record for the safer of the two, and
          insisted for rain = "station".
      - name: r001_low_mm_h
        description: "{{ doc('low_mm_h') }}"
      - name: r001_high_mm_h
        description: "{{ doc('high_mm_h') }}"
      - name: maps_r001_mm_h
        description: "{{ doc('maps_r001_mm_h') }}"
      - name: altitude_origin
        description: "{{ doc('altitude_origin') }}"
      - name: maps_altitude_km
        description: "{{ doc('maps_altitude_km') }}"
      - name: revision
        description: The edition of P.530 that gives a hop's rain fades.
      - name: is_in_range
        description: Whether ITU states that model for its frequency and its length.
      - name: least_outage_pct
        description: >-
          The least outage that its rain can vouch for: 0.01 where R0.01 is 0, and else 0.
