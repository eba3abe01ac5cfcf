rainfade:
  target: private_copy
  outputs:
    private_copy:
      type: duckdb
      path: warehouse.duckdb  # the plugin says where
      threads: 1  # DuckDB already spreads each query over the cores
      settings:
        TimeZone: UTC
        enable_progress_bar: false
        asof_loop_join_threshold: 0  # a misjudged row count would make an ASOF join quadratic
      plugins:
        - module: warehouse.building.dbt_plugin
          alias: private_copy
        - module: rainfade.dbt_plugin
