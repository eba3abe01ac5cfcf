models:
  - name: int_block_residuals
    description: >-
      The residuals of the block bootstrap: one row per pooled or average-year exceedance and
      observed third of a month.
