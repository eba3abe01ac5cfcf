models:
  - name: int_signal_weights
    description: >-
      Superseded by int_signal_shares. One row per link, series, period and amount, in dB or for
      rain in mm/h. weight, total and observed each give the samples that it stands for.
