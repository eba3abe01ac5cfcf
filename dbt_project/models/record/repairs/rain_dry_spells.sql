-- The spells in which a gauge caught next to nothing of the rain that its wet season should bring.
-- A long one is more likely a blocked funnel or a silent logger than a drought, and is set aside.
{% set shortest_days, fewest_rainy_days = 28, 10 %}

with running as (
    select
        station_id,
        day_utc,
        usual_mm,
        {% for amount in ('observed_days', 'rain_mm', 'usual_mm') %}
            sum({{ amount }}::decimal(18, 6)) over so_far as {{ amount }}_after,
            {{ amount }}_after - {{ amount }}::decimal(18, 6) as {{ amount }}_before,
        {% endfor %}
        stations.dry_spell_mm,
        stations.dry_spell_catch_pct
    from {{ ref('int_daily_rain') }}
    inner join {{ ref('stg_stations') }} as stations using (station_id)
    window so_far as (partition by station_id order by day_utc)
),

-- From each day of the wet season runs a window, until it is long enough and should be wet enough.
usual_reached as (
    select station_id, usual_mm_after, min(day_utc) as day_utc
    from running
    group by all
),

windows as (
    select opening.*, greatest(wet_enough.day_utc, long_enough.day_utc) as last_day_utc
    from running as opening
    asof inner join usual_reached as wet_enough
        on
            opening.station_id = wet_enough.station_id
            and opening.usual_mm_before + opening.dry_spell_mm <= wet_enough.usual_mm_after
    asof inner join running as long_enough
        on
            opening.station_id = long_enough.station_id
            and opening.observed_days_before + {{ shortest_days }}
            <= long_enough.observed_days_after
    where opening.usual_mm > 0
),

dry_windows as (
    select
        windows.station_id,
        windows.day_utc as start_utc,
        windows.last_day_utc + interval 1 day as end_utc
    from windows
    inner join running as closing
        on windows.station_id = closing.station_id and windows.last_day_utc = closing.day_utc
    where
        100 * (closing.rain_mm_after - windows.rain_mm_before)
        <= windows.dry_spell_catch_pct * (closing.usual_mm_after - windows.usual_mm_before)
),

dry_days as (
    {{ merge_spans('dry_windows', 'station_id') }}
),

-- The fault may have begun at any time since the last rain, and lasted until the next.
widened as (
    select
        dry_days.station_id,
        coalesce(
            max(readings.end_utc) filter (
                where readings.rain_mm > 0 and readings.start_utc < dry_days.start_utc
            ),
            min(readings.start_utc)
        ) as start_utc,
        coalesce(
            min(readings.start_utc) filter (
                where readings.rain_mm > 0 and readings.start_utc >= dry_days.end_utc
            ),
            max(readings.end_utc)
        ) as end_utc
    from dry_days
    inner join {{ ref('int_logged_readings') }} as readings using (station_id)
    group by dry_days.station_id, dry_days.start_utc
),

spells as (
    {{ merge_spans('widened', 'station_id') }}
),

measured as (
    select
        spells.*,
        (
            select round(sum(readings.rain_mm), 9) from {{ ref('int_logged_readings') }} as readings
            where {{ starts_within('readings', 'spells') }}
        ) as rain_mm,
        (
            select round(sum(days.usual_mm), 6) from {{ ref('int_daily_rain') }} as days
            where
                days.station_id = spells.station_id
                and days.day_utc + interval 12 hour between spells.start_utc and spells.end_utc
        ) as usual_mm
    from spells
),

-- Where it hardly ever rained, the dry time is the record, and there is no rest to fall back on.
rainy_stations as (
    select station_id from {{ ref('int_daily_rain') }}
    where rain_mm > 0
    group by station_id
    having count(*) >= {{ fewest_rainy_days }}
)

select
    measured.*,
    case
        when
            list_contains(stations.accept, 'dry_spells')
            or list_bool_or([
                drought.start_utc < measured.end_utc and drought.end_utc > measured.start_utc
                for drought in stations.droughts
            ])
            then 'accepted'
        when measured.usual_mm < 2 * stations.dry_spell_mm then 'doubted'
        when station_id in (select station_id from rainy_stations) then 'set_aside'
        else 'failed'
    end as verdict
from measured
inner join {{ ref('stg_stations') }} as stations using (station_id)
order by all
