sources:
  - name: raw
    tables:
      - name: files
        description: One row per loaded file and station or link in it.
        columns:
          - name: file_id
            description: The key.
          - name: station_id
            description: The station whose rain it holds; NULL for a link's file.
          - name: link_id
            description: The link whose signal or measured fades it holds; NULL for a station's file.
          - name: path
            description: "{{ doc('path') }}"
          - name: source_path
            description: >-
              The file on disk: the log, or its archive.
          - name: sha256
            description: The hash of the unpacked bytes.
          - name: reader_sha256
            description: A hash of the code that read it, so that an upgrade reads it again.
          - name: size_bytes
            description: Their number.
          - name: format
            description: The format that read it.
          - name: content
            description: "{{ doc('content') }}"
          - name: options
            description: The load options, as JSON.
          - name: assumptions
            description: What the loader assumed or worked out.
          - name: facts
            description: What the file settled for itself, on which its siblings may draw.
          - name: station_timezone
            description: The station's zone at loading, if the stamps relied on it.
          - name: is_area_mean
            description: Whether the rain is the mean over an area, as a grid's or a satellite's is.
          - name: is_counter
            description: "{{ doc('is_counter') }}"
          - name: dry_within_s
            description: "{{ doc('dry_within_s') }}"
          - name: tip_interval_s
            description: "{{ doc('tip_interval_s') }}"
          - name: class_set
            description: "{{ doc('class_set') }}"
          - name: lat_deg
            description: "{{ doc('lat_deg') }}"
          - name: lon_deg
            description: "{{ doc('lon_deg') }}"
          - name: altitude_km
            description: "{{ doc('altitude_km') }}"
          - name: frequency_ghz
            description: The link's frequency, where the file gives it.
          - name: tilt_deg
            description: The link's polarisation tilt, where the file gives it.
          - name: length_km
            description: The link's length, where the file gives it.
          - name: row_count
            description: Rows read.
          - name: rejected_count
            description: Lines rejected.
          - name: is_superseded
            description: Whether other content has since been loaded from this path.
          - name: loaded_at_utc
            description: "{{ doc('loaded_at_utc') }}"

      - name: readings
        description: >-
          One row per row of an interval log; consecutive rows that are all dry, all missing, or
          all one unchanged total share a row.
        columns:
          - name: file_id
            description: "{{ doc('file_id') }}"
          - name: line
            description: "{{ doc('line') }}"
          - name: last_line
            description: "{{ doc('last_line') }}"
          - name: start_utc
            description: "{{ doc('start_utc') }}"
          - name: end_utc
            description: "{{ doc('end_utc') }}"
          - name: interval_s
            description: "{{ doc('interval_s') }}"
          - name: value_mm
            description: >-
              The depth, the running total, or a disdrometer's own figure for the depth. NULL for
              missing.
          - name: set_aside
            description: >-
              Why the value is not used: `quality_code`, or `accumulated` for a total over several
              intervals. NULL for most rows.

      - name: tips
        description: One row per row of a tip log, or of a log with irregular times.
        columns:
          - name: file_id
            description: "{{ doc('file_id') }}"
          - name: line
            description: "{{ doc('line') }}"
          - name: stamp_utc
            description: "{{ doc('stamp_utc') }}"
          - name: value_mm
            description: >-
              The depth or the running total. NULL opens a gap, unless the row is a visit.
          - name: remark
            description: >-
              'visit' or 'removed', where the file says so; 'repeated' for a tip that it has twice.

      - name: size_classes
        description: One row per size class of each kind of disdrometer.
        columns:
          - name: class_set
            description: The instrument, and a hash of its classes.
          - name: size_class
            description: "{{ doc('size_class') }}"
          - name: diameter_mm
            description: "{{ doc('diameter_mm') }}"
          - name: width_mm
            description: "{{ doc('width_mm') }}"
          - name: area_mm2
            description: "{{ doc('area_mm2') }}"
          - name: fall_speed_m_s
            description: The fall speed that the maker assumes; NULL where speeds are measured.

      - name: drop_counts
        description: One row per cell of a disdrometer's counts that is not zero.
        columns:
          - name: file_id
            description: "{{ doc('file_id') }}"
          - name: line
            description: "{{ doc('line') }}"
          - name: size_class
            description: "{{ doc('size_class') }}"
          - name: speed_m_s
            description: The centre of the speed class; NULL for an impact disdrometer.
          - name: drops
            description: "{{ doc('drops') }}"

      - name: published_rates
        description: One row per row of a published distribution.
        columns:
          - name: file_id
            description: "{{ doc('file_id') }}"
          - name: line
            description: "{{ doc('line') }}"
          - name: integration_s
            description: "{{ doc('integration_s') }}"
          - name: percent_time
            description: "{{ doc('percent_time') }}"
          - name: rain_rate_mm_h
            description: "{{ doc('rain_rate_mm_h') }}"

      - name: levels
        description: One row per sample of a link's received signal.
        columns:
          - name: file_id
            description: "{{ doc('file_id') }}"
          - name: line
            description: "{{ doc('line') }}"
          - name: start_utc
            description: "{{ doc('start_utc') }}"
          - name: end_utc
            description: "{{ doc('end_utc') }}"
          - name: received_db
            description: The level, or a loss negated. NULL where it is missing or the lock was lost.
          - name: transmitted_db
            description: The level sent; 0 where the file has none, and NULL where it is missing.
          - name: is_unlocked
            description: Whether the receiver had lost its lock.

      - name: published_fades
        description: One row per row of a measured distribution of attenuation.
        columns:
          - name: file_id
            description: "{{ doc('file_id') }}"
          - name: line
            description: "{{ doc('line') }}"
          - name: frequency_ghz
            description: The curve's frequency, where the file gives it.
          - name: percent_time
            description: "{{ doc('percent_time') }}"
          - name: attenuation_db
            description: The attenuation exceeded for that share of the time.

      - name: rejected_lines
        description: One row per line that could not be read.
        columns:
          - name: file_id
            description: "{{ doc('file_id') }}"
          - name: line
            description: "{{ doc('line') }}"
          - name: text
            description: The line as written; empty for a binary file.
          - name: reason
            description: What it has, or lacks.

  - name: settings
    tables:
      - name: stations
        description: One row per station, with the settings of the last build.
        columns:
          - name: station_id
            description: "{{ doc('station_id') }}"
          - name: lat_deg
            description: "{{ doc('lat_deg') }}"
          - name: lon_deg
            description: "{{ doc('lon_deg') }}"
          - name: altitude_km
            description: "{{ doc('altitude_km') }}"
          - name: timezone
            description: "{{ doc('timezone') }}"
          - name: integration_s
            description: The integration times wanted.
          - name: min_interval_observed_pct
            description: "{{ doc('min_interval_observed_pct') }}"
          - name: min_month_observed_pct
            description: "{{ doc('min_month_observed_pct') }}"
          - name: reliable_samples
            description: "{{ doc('reliable_samples') }}"
          - name: tip_method
            description: "{{ doc('tip_method') }}"
          - name: longest_tip_s
            description: "{{ doc('longest_tip_s') }}"
          - name: frequencies_ghz
            description: "{{ doc('frequencies_ghz') }}"
          - name: water_temperature_c
            description: "{{ doc('water_temperature_c') }}"
          - name: min_fit_rate_mm_h
            description: "{{ doc('min_fit_rate_mm_h') }}"
          - name: max_rain_rate_mm_h
            description: "{{ doc('max_rain_rate_mm_h') }}"
          - name: stuck_hours
            description: "{{ doc('stuck_hours') }}"
          - name: bounce_s
            description: "{{ doc('bounce_s') }}"
          - name: service_window_s
            description: "{{ doc('service_window_s') }}"
          - name: clock_jump_days
            description: "{{ doc('clock_jump_days') }}"
          - name: longest_dry_days
            description: "{{ doc('longest_dry_days') }}"
          - name: spike_drops
            description: "{{ doc('spike_drops') }}"
          - name: spike_ratio
            description: "{{ doc('spike_ratio') }}"
          - name: spike_last_class_drops
            description: "{{ doc('spike_last_class_drops') }}"
          - name: spike_last_class_ratio
            description: "{{ doc('spike_last_class_ratio') }}"
          - name: min_drop_mm
            description: "{{ doc('min_drop_mm') }}"
          - name: max_drop_mm
            description: "{{ doc('max_drop_mm') }}"
          - name: fall_speed_excess_m_s
            description: "{{ doc('fall_speed_excess_m_s') }}"
          - name: fall_speed_tolerance_pct
            description: "{{ doc('fall_speed_tolerance_pct') }}"
          - name: published
            description: "{{ doc('published') }}"
          - name: conversion_law
            description: "{{ doc('conversion_law') }}"
          - name: donor
            description: "{{ doc('donor') }}"
          - name: annual_mm
            description: "{{ doc('annual_mm') }}"
          - name: thunderstorm_ratio
            description: "{{ doc('thunderstorm_ratio') }}"
          - name: thunderstorm_days
            description: "{{ doc('thunderstorm_days') }}"
          - name: event_gap_s
            description: "{{ doc('event_gap_s') }}"
          - name: min_event_mm
            description: "{{ doc('min_event_mm') }}"
          - name: min_record_months
            description: "{{ doc('min_record_months') }}"
          - name: min_wet_season_pct
            description: "{{ doc('min_wet_season_pct') }}"
          - name: max_r001_factor
            description: "{{ doc('max_r001_factor') }}"
          - name: max_total_factor
            description: "{{ doc('max_total_factor') }}"
          - name: min_compared_mm
            description: "{{ doc('min_compared_mm') }}"
          - name: accept
            description: "{{ doc('accept') }}"
          - name: max_year_factor
            description: "{{ doc('max_year_factor') }}"
          - name: dry_spell_mm
            description: "{{ doc('dry_spell_mm') }}"
          - name: dry_spell_catch_pct
            description: "{{ doc('dry_spell_catch_pct') }}"
          - name: droughts
            description: "{{ doc('droughts') }}"
          - name: coarsest_tip_mm_h
            description: "{{ doc('coarsest_tip_mm_h') }}"
          - name: update_s
            description: "{{ doc('update_s') }}"
          - name: longest_filling_s
            description: "{{ doc('longest_filling_s') }}"

      - name: seasons
        description: One row per station and season named in the settings.
        columns:
          - name: station_id
            description: "{{ doc('station_id') }}"
          - name: season
            description: "{{ doc('season') }}"
          - name: start_month
            description: "{{ doc('start_month') }}"
          - name: start_day
            description: "{{ doc('start_day') }}"

      - name: exclusions
        description: One row per period that the settings exclude.
        columns:
          - name: station_id
            description: "{{ doc('station_id') }}"
          - name: start_utc
            description: "{{ doc('start_utc') }}"
          - name: end_utc
            description: "{{ doc('end_utc') }}"
          - name: reason
            description: The user's reason.

      - name: links
        description: One row per link in the settings.
        columns:
          - name: link_id
            description: "{{ doc('link_id') }}"
          - name: station_id
            description: Its station, where it has one.
          - name: tilt_deg
            description: "{{ doc('tilt_deg') }}"
          - name: frequency_ghz
            description: "{{ doc('frequency_ghz') }}"
          - name: satellite_lon_deg
            description: "{{ doc('satellite_lon_deg') }}"
          - name: elevation_deg
            description: Path elevation, where it is set.
          - name: length_km
            description: "{{ doc('length_km') }}"
          - name: fade_margin_db
            description: "{{ doc('fade_margin_db') }}"
          - name: lat_deg
            description: Its own latitude, where it is set.
          - name: lon_deg
            description: Its own longitude, where it is set.
          - name: altitude_km
            description: Its own height above sea level, where it is set.
          - name: rain_height_km
            description: The rain height, where it is set.
          - name: rain
            description: station or maps, to insist on either; NULL where the settings do not say.
          - name: worst_month_q1
            description: Q1 of P.841's law, where it is set.
          - name: worst_month_beta
            description: Its beta.
          - name: k
            description: k of the law named given, where it is set.
          - name: alpha
            description: Its alpha.
          - name: melting_k
            description: k in the melting layer, where it is set.
          - name: melting_alpha
            description: Its alpha.
          - name: melting_layer_km
            description: The depth of the melting layer.
          - name: storm_speed_m_s
            description: The speed of the synthetic storm.
          - name: fade_thresholds_db
            description: The depths at which fades are counted.
          - name: scale_to_ghz
            description: A second frequency to scale the margin to.
          - name: diversity_km
            description: The distance to a second site.
          - name: diversity_baseline_deg
            description: The angle between the path's azimuth and the line of the two sites.
          - name: max_drift_db
            description: How far the clear-sky level may sink in a day without being a fade.
          - name: reliable_samples
            description: Its station's setting, or else the folder's.
          - name: availability_pct
            description: "{{ doc('availability_pct') }}"
          - name: climatic_ratio
            description: P.678's swing of the climate from year to year.
          - name: direction
            description: downlink or uplink.
          - name: system_noise_k
            description: A downlink's noise temperature under a clear sky.
          - name: antenna_diameter_m
            description: The diameter of the dish.
          - name: antenna_efficiency
            description: Its aperture efficiency.
          - name: liquid_kg_m2
            description: P.840-9's cloud liquid L at 5 %.
          - name: vapour_kg_m2
            description: The column of water vapour V at 5 %.
          - name: nwet
            description: The median wet term of the refractivity.
          - name: min_elevation_deg
            description: The mask, below which a moving satellite is not used.
          - name: orbit_km
            description: The height of its circular orbit.
          - name: inclination_deg
            description: The orbit's inclination.
          - name: satellites
            description: How many satellites the station takes the highest of.
          - name: elevations_deg
            description: The elevations at which a moving satellite is used.
          - name: elevation_shares_pct
            description: The time at each of them.
          - name: power_control
            description: Whether the margin is the same at every elevation.
          - name: revision
            description: The edition of P.530's method for rain.
          - name: antenna_altitude_m
            description: The height of a hop's antenna above sea level.
          - name: to_antenna_altitude_m
            description: That of its other antenna.
          - name: dn1
            description: The gradient of refractivity, for multipath.
          - name: geoclimatic_factor
            description: P.530's K, for multipath.
          - name: vapour_g_m3
            description: The density of water vapour on a hop.
          - name: fog_g_m3
            description: The liquid in the fog that a hop is checked against.
          - name: wet_antenna_db
            description: An allowance for water on a hop's antennas.
          - name: wet_antenna_law
            description: The law that gives that allowance instead.
          - name: required_ci_db
            description: The C/I that a hop with two polarisations needs.
          - name: xpif_db
            description: The gain of its cross-polar canceller.
          - name: eirp_dbw
            description: The EIRP of a satellite link's carrier.
          - name: gt_db_k
            description: Its receiver's G/T under a clear sky.
          - name: bandwidth_mhz
            description: The carrier's bandwidth.
          - name: required_cn_db
            description: The C/N that it needs in that bandwidth.
          - name: range_km
            description: The distance to a satellite that is given by its elevation.
          - name: tx_power_dbm
            description: A hop's transmitted power.
          - name: antenna_gain_dbi
            description: The gain of its antenna.
          - name: to_antenna_gain_dbi
            description: That of its other antenna.
          - name: threshold_dbm
            description: The received power that it needs.
          - name: losses_db
            description: All other losses of the budget.
          - name: modcods
            description: The standard whose modes it uses.
          - name: roll_off
            description: That carrier's roll-off.
          - name: modem_margin_db
            description: What its modem needs over the standard's ideal thresholds.
          - name: mode_rates_mbit_s
            description: The rates of a radio's own modes.
          - name: mode_cn_db
            description: The C/N that each needs.
          - name: mode_thresholds_dbm
            description: The received power that each needs, on a hop.
          - name: mode_names
            description: Their names.
          - name: diversity_link
            description: The link at its second site.
          - name: linear_polarization
            description: H or V, where the polarisation is given by that name.
          - name: seasons
            description: Its station's seasons, or else the folder's, where the settings name them.
          - name: exclusions
            description: The periods in which its signal is not to be used, in UTC.
