-- Warnings that a link's measured signal is faulty, or belies its plan.
{{ config(materialized='ephemeral') }}

with subjects as (
    select
        link_id,
        case
            when clock_shift_h != 0 then format(
                'Its fades fit the rain better if {:+d} h is added to its times. Check the'
                || ' --timezone of both logs.',
                clock_shift_h
            )
        end as clock,
        case
            when dry_fade_s > 0 then format(
                '{:,.0f} min of deep fade or lost lock had no rain at the station. If that was a'
                || ' fault, add it to the link''s exclude.',
                dry_fade_s / 60
            )
        end as dry_fades,
        case
            when belies_model then format(
                'Its signal was out for {:,.0f} min, over twice what the model allows in {}: do not'
                || ' rely on the model here.',
                (100 - availability_pct) / 100 * observed_days * 1440,
                if(observed_days > {{ year_days() }}, 'that time', 'a year')
            )
        end as outage,
        case
            when gaps_in_fades > 0
                then
                    'Its log breaks off in a fade, so the deepest fades may be missing. If empty'
                    || ' cells are losses of lock, load it with --no-lock "", or nan for netCDF.'
        end as gaps
    from {{ ref('link_signals') }}
)

{{ as_notes('subjects', 'link_id') }}
