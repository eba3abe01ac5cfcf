-- The modes that each adaptive link uses: those that are faster than every hardier one.
{{ config(materialized='ephemeral') }}

-- A carrier has fewer symbols than hertz, so its C/N is less than its Es/N0.
with modes as (
    select
        link_id,
        modcods.modulation || ' ' || modcods.code_rate as mode,
        modcods.es_n0_db + paths.modem_margin_db - 10 * log10(1 + paths.roll_off) as least_level,
        modcods.efficiency_bit_symbol * given.bandwidth_mhz / (1 + paths.roll_off) as rate_mbit_s
    from {{ source('settings', 'links') }} as given
    inner join {{ ref('int_plan_paths') }} as paths using (link_id)
    cross join {{ ref('dvb_s2_modcods') }} as modcods
    where given.modcods = 'dvb_s2'
    union all
    select
        link_id,
        unnest(coalesce(mode_names, list_transform(
            mode_rates_mbit_s, lambda rate: format('{:g} Mbit/s', rate)
        ))) as mode,
        unnest(coalesce(mode_cn_db, mode_thresholds_dbm)) as least_level,
        unnest(mode_rates_mbit_s) as rate_mbit_s
    from {{ source('settings', 'links') }}
)

select * from modes
qualify rate_mbit_s > coalesce(max(rate_mbit_s) over (
    partition by link_id
    order by least_level asc, rate_mbit_s desc, mode asc
    rows between unbounded preceding and 1 preceding
), 0)
