-- The rain that each station's links are planned on, and why.
with verdicts as (
    select
        station_id,
        any_value(measure) filter (where check_name = 'maps_total') as total_ratio,
        bool_or(verdict = 'failed') as has_failed,
        string_agg(finding, ' ' order by verdict desc, check_name desc) filter (
            where verdict in ('failed', 'doubted')
        ) as findings
    from {{ ref('rain_checks') }}
    group by all
),

judged as (
    select
        rates.*,
        verdicts.total_ratio,
        tips.tip_mm,
        rates.r001_mm_h is not null and not coalesce(verdicts.has_failed, false) as is_fit,
        case
            when rates.r001_mm_h is null
                then concat_ws(' ', 'It gives no one-minute R0.01.', verdicts.findings)
            when not is_fit then verdicts.findings
        end as reason
    from {{ ref('int_design_rates') }} as rates
    left join verdicts using (station_id)
    left join {{ ref('int_resolutions') }} as tips
        on rates.station_id = tips.station_id and rates.from_integration_s = tips.integration_s
)

select
    station_id,
    is_fit,
    reason,
    case
        when {{ maps_are_safer('is_fit', 'r001_mm_h', 'maps_r001_mm_h') }} then 'maps'
        when r001_mm_h is not null then 'record'
    end as planned_on,
    if(planned_on = 'maps', maps_r001_mm_h, r001_mm_h) as planned_r001_mm_h,
    r001_mm_h,
    low_mm_h,
    high_mm_h,
    if(r001_mm_h is null, null, has_enough_samples and is_fit) as is_reliable,
    period_type,
    origin,
    law,
    from_integration_s,
    tip_mm,
    observed_days,
    observed_months,
    maps_r001_mm_h,
    r001_mm_h / nullif(maps_r001_mm_h, 0) as r001_ratio,
    total_ratio
from judged
order by station_id
