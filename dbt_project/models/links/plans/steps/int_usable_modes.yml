models:
  - name: int_usable_modes
    description: >-
      One row per adaptive link and mode that it uses: mode, rate_mbit_s, and least_level, which is
      a C/N in dB or a hop's received power in dBm.
