-- Why a link's margin is missing, or is to be doubted. Each topic is a step.
select link_id, subject, note from {{ ref('int_path_warnings') }}
union all
select link_id, subject, note from {{ ref('int_altitude_warnings') }}
union all
select link_id, subject, note from {{ ref('int_rain_warnings') }}
union all
select link_id, subject, note from {{ ref('int_file_warnings') }}
union all
select link_id, subject, note from {{ ref('int_signal_warnings') }}
union all
select link_id, subject, note from {{ ref('int_plan_warnings') }}
order by all
