models:
  - name: link_signals
    description: >-
      One row per link with a signal log: what it saw, and how well it agrees with the rain.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: first_utc
        description: The start of its first sample.
      - name: last_utc
        description: The end of its last.
      - name: observed_days
        description: The time observed, loss of lock included.
      - name: peak_db
        description: The deepest fade that has a value.
      - name: unlocked_s
        description: The time without lock.
      - name: dry_unlocked_s
        description: Of dry_fade_s, the intervals in which the lock was lost.
      - name: dry_fade_s
        description: >-
          The time without lock, or in a fade of over 10 dB, with no rain at the station from the
          hour before to the hour after, which suggests a fault.
      - name: gaps_in_fades
        description: The gaps that open in a fade of over 3 dB, which may be losses of lock.
      - name: availability_pct
        description: The share of the observed time within the link's fade_margin_db.
      - name: integration_s
        description: The step at which it is compared with the rain.
      - name: concurrent_days
        description: The time that the two share.
      - name: correlation
        description: That of attenuation with rain rate over it.
      - name: clock_shift_h
        description: >-
          The hours to add to the signal's times for a far better agreement with the rain; 0 if
          the clocks agree.
      - name: belies_model
        description: >-
          Whether it was out for over twice as long as ITU's model allows in a year, or in the log's
          time if that is longer.
