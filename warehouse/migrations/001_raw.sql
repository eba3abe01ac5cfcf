-- The columns are described in dbt_project/models/sources.yml and meta.yml.
create schema meta;
create table meta.warehouse (
    format_version integer not null,
    is_built boolean not null,
    built_at_utc timestamp,
    settings_sha256 varchar
);
insert into meta.warehouse values (0, false, null, null);

create table meta.built_code (
    code_sha256 varchar,
    own_sha256 varchar
);
insert into meta.built_code values (null, null);

create table meta.built_parts (
    part varchar not null,
    digest varchar not null
);

create table meta.runs (
    started_utc timestamp not null,
    finished_utc timestamp not null,
    command varchar not null,
    outcome varchar not null,
    files_landed integer not null,
    files_refused integer not null,
    rebuilt varchar [] not null,
    messages varchar [] not null
);

create schema raw;
create table raw.files (
    file_id integer not null,
    station_id varchar,
    link_id varchar,
    path varchar not null,
    source_path varchar not null,
    sha256 varchar not null,
    reader_sha256 varchar not null,
    size_bytes bigint not null,
    format varchar not null,
    content varchar not null,
    options varchar not null,
    assumptions varchar [] not null,
    facts varchar [] not null,
    station_timezone varchar,
    is_counter boolean,
    dry_within_s double,
    tip_interval_s integer,
    class_set varchar,
    lat_deg double,
    lon_deg double,
    altitude_km double,
    frequency_ghz double,
    tilt_deg double,
    length_km double,
    row_count bigint not null,
    rejected_count bigint not null,
    is_superseded boolean not null,
    loaded_at_utc timestamp not null
);

create table raw.readings (
    file_id integer not null,
    line integer not null,
    last_line integer not null,
    start_utc timestamp not null,
    end_utc timestamp not null,
    interval_s integer not null,
    value_mm double
);

create table raw.tips (
    file_id integer not null,
    line integer not null,
    stamp_utc timestamp not null,
    value_mm double,
    remark varchar
);

create table raw.size_classes (
    class_set varchar not null,
    size_class integer not null,
    diameter_mm double not null,
    width_mm double not null,
    area_mm2 double not null,
    fall_speed_m_s double
);

create table raw.drop_counts (
    file_id integer not null,
    line integer not null,
    size_class integer not null,
    speed_m_s double,
    drops integer not null
);

create table raw.published_rates (
    file_id integer not null,
    line integer not null,
    integration_s integer not null,
    percent_time double not null,
    rain_rate_mm_h double not null
);

create table raw.levels (
    file_id integer not null,
    line integer not null,
    start_utc timestamp not null,
    end_utc timestamp not null,
    received_db double,
    transmitted_db double,
    is_unlocked boolean not null
);

create table raw.published_fades (
    file_id integer not null,
    line integer not null,
    frequency_ghz double,
    percent_time double not null,
    attenuation_db double not null
);

create table raw.rejected_lines (
    file_id integer not null,
    line integer not null,
    text varchar not null,
    reason varchar not null
);
