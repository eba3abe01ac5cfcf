models:
  - name: int_block_shares
    description: One row per pooled or average-year exceedance and observed third of a month.
