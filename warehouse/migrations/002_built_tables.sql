-- Tells the tables that a build made from those that a user added by hand.
create table meta.built_tables (
    schema_name varchar not null,
    table_name varchar not null,
    is_own boolean not null
);

-- These are all the tables that rainfade built in format version 1.
insert into meta.built_tables
select schema_name, table_name, false as is_own
from duckdb_tables()
where database_name = current_database() and (
    schema_name = 'main' and table_name in (
        'drop_attenuation', 'drop_conversion', 'drop_fit_laws', 'drop_fit_ranking', 'drop_fits',
        'drop_mean_spectra', 'drop_spectra', 'link_attenuation', 'link_availability',
        'link_clear_sky', 'link_concurrent', 'link_coverage', 'link_fade_durations',
        'link_fade_events', 'link_laws', 'link_margins', 'link_measured_exceedance',
        'link_measured_laws', 'link_model_errors', 'link_notes', 'link_ranking', 'link_series',
        'link_signals', 'links', 'local_k_alpha', 'monthly_rain', 'published_dsd_models',
        'rain_conflicts', 'rain_conversions', 'rain_coverage', 'rain_curves', 'rain_events',
        'rain_exceedance', 'rain_flags', 'rain_gaps', 'rain_model_parameters', 'rain_model_ranking',
        'rain_models', 'rain_regimes', 'rain_series', 'rain_transfers', 'rain_uncertainty',
        'rain_worst_month', 'rain_worst_month_curve', 'rain_worst_month_laws', 'rain_zones',
        'station_notes', 'stations'
    )
    or schema_name = 'intermediate' and table_name in (
        'int_average_year_weights', 'int_calendar', 'int_claims', 'int_class_attenuation',
        'int_curve_recipes', 'int_exceedance_spreads', 'int_integration_times',
        'int_link_exceedance', 'int_link_rates', 'int_observed_spans', 'int_partial_intervals',
        'int_rate_counts', 'int_readings', 'int_seasons', 'int_storm_slices', 'int_tip_readings',
        'int_tip_spans', 'int_tips', 'int_worst_month_years'
    )
    or schema_name = 'staging' and table_name in (
        'stg_clock_jumps', 'stg_counter_increments', 'stg_drop_counts', 'stg_dry_spells',
        'stg_electrical_spikes', 'stg_files', 'stg_interruptions', 'stg_levels', 'stg_readings',
        'stg_size_classes', 'stg_stations', 'stg_tips'
    )
    or schema_name = 'reference' and table_name in (
        'conversion_laws', 'dsd_models', 'meteorological_seasons', 'p837_zones', 'p841_regions',
        'percent_times', 'published_curves', 'published_k_alpha', 'published_stations',
        'quality_flags', 'rain_rate_classes', 'rain_rate_thresholds'
    )
);
