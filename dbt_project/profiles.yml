rainfade:
  target: private_copy
  outputs:
    private_copy:
      type: duckdb
      path: warehouse.duckdb  # the plugin says where
      threads: 1  # DuckDB already spreads each query over the cores
      plugins:
        - module: warehouse.building.dbt_plugin
          alias: private_copy
        - module: rainfade.dbt_plugin
