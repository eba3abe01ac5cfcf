-- The logged readings, less those of the dry spells that are set aside.
{{ config(materialized='ephemeral') }}

select readings.*
from {{ ref('int_logged_readings') }} as readings
anti join {{ ref('rain_dry_spells') }} as spells
    on {{ starts_within('readings', 'spells') }} and spells.verdict = 'set_aside'
