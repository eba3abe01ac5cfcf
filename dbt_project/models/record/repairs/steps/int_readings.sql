-- The clean record: the good readings at their true resolution, of which no two overlap.
select readings.*
from {{ ref('int_trusted_readings') }} as readings
anti join {{ ref('int_coarse_readings') }} using (station_id, start_utc)
union all by name
select * from {{ ref('int_resolved_readings') }}
