models:
  - name: int_storm_weights
    description: >-
      Superseded by int_storm_shares. One row per link, synthetic storm, period and attenuation in
      dB (amount). weight, total and observed each give the samples that it stands for.
