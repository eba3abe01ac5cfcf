-- Each station's calendar: the months, thirds of months and seasons of its record, in its own time
-- zone.
with records as (
    select
        spans.station_id,
        stations.timezone,
        {{ utc_to_local('min(spans.start_utc)', 'stations.timezone') }} as first_local,
        {{ utc_to_local('max(spans.end_utc)', 'stations.timezone') }} as end_local
    from {{ ref('int_observed_spans') }} as spans
    inner join {{ ref('stg_stations') }} as stations using (station_id)
    group by spans.station_id, stations.timezone
),

months as (
    select
        station_id,
        timezone,
        unnest(range(date_trunc('month', first_local), end_local, interval 1 month)) as month_local
    from records
),

-- A month is cut into thirds, the blocks of the bootstrap, and wherever a season begins.
openings as (
    select *, month_local + to_days(unnest([0, 10, 20])) as start_local from months
    union distinct
    select months.*, months.month_local + to_days(seasons.start_day - 1) as start_local
    from months
    inner join {{ ref('int_seasons') }} as seasons
        on
            months.station_id = seasons.station_id
            and month(months.month_local) = seasons.start_month
),

-- The season is the one that began last: earlier this year, or else late in the year before.
parts as (
    select
        openings.*,
        arg_max(seasons.season, (
            (seasons.start_month, seasons.start_day)
            <= (month(openings.start_local), day(openings.start_local)),
            seasons.start_month,
            seasons.start_day
        )) as season
    from openings
    inner join {{ ref('int_seasons') }} as seasons using (station_id)
    group by all
),

bounded as (
    select
        *,
        lead(start_local, 1, month_local + interval 1 month) over (
            partition by station_id, month_local order by start_local
        ) as end_local
    from parts
)

select
    station_id,
    year(month_local)::integer as year,
    month(month_local)::integer as month,
    least((day(start_local) + 9) // 10, 3)::tinyint as third,
    season,
    {{ local_to_utc('start_local', 'timezone') }} as start_utc,
    {{ local_to_utc('end_local', 'timezone') }} as end_utc
from bounded
