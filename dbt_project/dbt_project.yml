name: rainfade
profile: rainfade
require-dbt-version: ">=1.11.0"

flags:
  send_anonymous_usage_stats: false
  warn_error_options:
    silence: [UnusedResourceConfigPath]  # `own`, where the user has no models

on-run-start:
  - "{{ describe_sources() }}"
  - "{{ free_old_tables() }}"

models:
  rainfade:
    # Tables throughout: a stored view would tie the file to its name and to our Python functions.
    +materialized: described_table
    staging:
      +schema: staging
    intermediate:
      +schema: intermediate
    # The user's models are ordinary dbt tables.
    own:
      +materialized: table
      +persist_docs: {relation: true, columns: true}

seeds:
  rainfade:
    +schema: reference
    +persist_docs: {relation: true, columns: true}
