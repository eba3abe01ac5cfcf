models:
  - name: int_setting_warnings
    description: One row per station and doubt about its settings.
