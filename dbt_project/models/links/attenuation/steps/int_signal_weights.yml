models:
  - name: int_signal_weights
    description: >-
      The time that a signal spends at each depth; and, where rain was measured beside it, the same
      of that rain and of the storms.
