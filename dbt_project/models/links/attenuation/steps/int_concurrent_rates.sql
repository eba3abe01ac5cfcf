-- The rain rate exceeded for each percentage of the time that a link's signal and its rain share.
with records as (
    select link_id, count(*) as observed_samples
    from {{ ref('link_concurrent') }}
    group by all
),

shares as (
    select link_id, rain_rate_mm_h, count(*) / observed_samples as share
    from {{ ref('link_concurrent') }}
    inner join records using (link_id)
    group by link_id, rain_rate_mm_h, observed_samples
),

curves as (
    {{ exceeded('shares', 'records', 'link_id') }}
)

select
    curves.link_id,
    curves.percent_time,
    curves.exceeding_samples,
    curves.rain_rate_mm_h,
    curves.exceeding_samples >= links.reliable_samples as is_reliable
from curves
inner join {{ source('settings', 'links') }} as links using (link_id)
