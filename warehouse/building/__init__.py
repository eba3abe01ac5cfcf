"""From `raw` and the settings to the marts, in a private copy."""

from warehouse.building import dbt_locks

dbt_locks.leave_nameless()
