sources:
  - name: meta
    tables:
      - name: warehouse
        description: One row about the file itself.
        columns:
          - name: format_version
            description: The version of the storage format.
          - name: is_built
            description: Whether the marts follow from what is loaded.
          - name: built_at_utc
            description: When the marts were last built.
          - name: settings_sha256
            description: The hash of the settings file that they were built with.

      - name: runs
        description: >-
          One row per rainfade run, build or dbt command. One that publishes nothing is added by the
          next that does.
        columns:
          - name: started_utc
            description: When it began.
          - name: finished_utc
            description: When it ended.
          - name: command
            description: run, build, or dbt with its subcommand.
          - name: outcome
            description: published, unchanged or failed.
          - name: files_landed
            description: The files that it read in.
          - name: files_refused
            description: The files that it could not read.
          - name: rebuilt
            description: The stations and links that it built, or 'everything'.
          - name: messages
            description: Its refusals and its error.

      - name: built_parts
        description: One row per station, and per link without a station, whose marts are built.
        columns:
          - name: part
            description: The word station or link, and its id.
          - name: digest
            description: The hash of the files and settings that it was built from.

      - name: built_code
        description: One row about the code that built the marts.
        columns:
          - name: code_sha256
            description: The hash of rainfade's models and formulas.
          - name: own_sha256
            description: The hash of the user's own models.

      - name: built_tables
        description: >-
          One row per table or view that a build made. A build may replace or drop these, and no
          others.
        columns:
          - name: schema_name
            description: The table's schema.
          - name: table_name
            description: The table's name.
          - name: is_own
            description: Whether it comes from one of the user's own models or seeds.
