-- Each check of each station's record, with its verdict. The user has the last word.
with checks as (
    select * from {{ ref('int_curve_checks') }}
    union all by name
    select * from {{ ref('int_depth_checks') }}
    union all by name
    select * from {{ ref('int_log_checks') }}
)

select
    checks.station_id,
    checks.check_name,
    case
        when checks.measure is null then 'not_made'
        when checks.finding is null then 'passed'
        when list_contains(settings.accept, checks.check_name) then 'accepted'
        when checks.is_slight then 'doubted'
        else 'failed'
    end as verdict,
    checks.measure::double as measure,
    checks.finding
from checks
inner join {{ ref('stg_stations') }} as settings using (station_id)
order by all
