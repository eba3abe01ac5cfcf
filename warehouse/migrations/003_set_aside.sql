-- The columns are described in dbt_project/models/sources.yml.
alter table raw.readings add column set_aside varchar;
alter table raw.files add column is_area_mean boolean;
