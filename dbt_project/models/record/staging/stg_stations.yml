models:
  - name: stg_stations
    description: >-
      One row per station, with its settings. Coordinates come from the settings, or else from its
      files.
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
      - name: clock_offset_s
        description: "{{ doc('clock_offset_s') }}"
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
