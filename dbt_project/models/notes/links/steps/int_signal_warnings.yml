models:
  - name: int_signal_warnings
    description: One row per link and doubt that its signal raises.
