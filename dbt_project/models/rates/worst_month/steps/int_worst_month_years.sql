-- Groups the well-observed months into years of twelve consecutive months.
with lengths as (
    select station_id, year, month, sum({{ seconds_between('start_utc', 'end_utc') }}) as month_s
    from {{ ref('int_calendar') }}
    group by all
),

months as (
    select
        counts.station_id,
        counts.integration_s,
        counts.year,
        counts.month,
        sum(counts.samples * counts.rain_rate_mm_h) / sum(counts.samples) as mean_rate_mm_h
    from {{ ref('int_rate_counts') }} as counts
    inner join lengths using (station_id, year, month)
    inner join {{ ref('stg_stations') }} as stations using (station_id)
    group by all
    having
        100 * sum(counts.samples * counts.integration_s)
        >= any_value(stations.min_month_observed_pct * lengths.month_s)
),

climate as (
    select
        station_id,
        integration_s,
        month,
        avg(mean_rate_mm_h) as usual_mm_h,
        sum(usual_mm_h) over (partition by station_id, integration_s) as all_months_mm_h
    from months
    group by station_id, integration_s, month
),

-- A year may lack three months, unless they usually bring over a fifth of the rain: the worst
-- month could well be among those.
candidates as (
    select
        months.station_id,
        months.integration_s,
        months.year,
        months.month,
        starts.first_month,
        months.year - (months.month < starts.first_month)::integer as first_year
    from months
    inner join climate using (station_id, integration_s, month)
    cross join range(1, 13) as starts (first_month)
    window one_year as (partition by station_id, integration_s, starts.first_month, first_year)
    qualify
        count(*) over one_year >= 9
        and sum(climate.usual_mm_h) over one_year >= 0.8 * climate.all_months_mm_h
),

-- Years begin in the month that makes use of most months, in the fewest years; January if it can.
best_starts as (
    select station_id, integration_s, first_month
    from candidates
    group by station_id, integration_s, first_month
    qualify row_number() over (
        partition by station_id, integration_s
        order by count(*) desc, count(distinct first_year) asc, first_month asc
    ) = 1
)

select station_id, integration_s, year, month, first_year
from candidates
inner join best_starts using (station_id, integration_s, first_month)
