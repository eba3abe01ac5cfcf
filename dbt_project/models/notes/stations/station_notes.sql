-- Why a station lacks a result, and why one that it has is to be doubted. Each topic is a step.
with warnings as (
    select * from {{ ref('int_record_warnings') }}
    union all
    select * from {{ ref('int_resolution_warnings') }}
    union all
    select * from {{ ref('int_check_warnings') }}
    union all
    select * from {{ ref('int_r001_warnings') }}
    union all
    select * from {{ ref('int_setting_warnings') }}
)

select station_id, subject, false as is_warning, note from {{ ref('int_missing_result_notes') }}
union all
select station_id, subject, true as is_warning, note from warnings
order by all
