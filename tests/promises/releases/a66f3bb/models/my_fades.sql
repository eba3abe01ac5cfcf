select station_id, p838_specific_attenuation(r001_mm_h, 20, 0, 0) as specific_db_km
from {{ ref('stations') }}
