models:
  - name: link_margins
    description: >-
      The fade margin needed: one row per link, model, period and availability from 99 to 99.999
      %. These are rain fades alone, without gas, cloud or scintillation.
    columns:
      - name: link_id
        description: "{{ doc('link_id') }}"
      - name: model
        description: "{{ doc('link_model') }}"
      - name: period_type
        description: "{{ doc('link_period_type') }}"
      - name: period
        description: "{{ doc('link_period') }}"
      - name: availability_pct
        description: The share of the period for which the link is to hold.
      - name: percent_time
        description: The rest of it.
      - name: margin_db
        description: The margin needed; never less than that for a lower availability.
      - name: low_db
        description: >-
          The same at the low end of the rain rate's 95 % interval; NULL where it has none.
      - name: high_db
        description: The same at its high end.
      - name: spare_db
        description: The link's fade_margin_db less the margin needed.
      - name: is_design_period
        description: "{{ doc('is_design_period') }}"
      - name: is_design_model
        description: "{{ doc('is_design_model') }}"
      - name: is_in_range
        description: "{{ doc('is_in_range') }}"
      - name: is_reliable
        description: "{{ doc('link_is_reliable') }}"
      - name: longest_hop_km
        description: >-
          By p530, the longest hop that fade_margin_db gives this availability; 60 means that or
          more.
      - name: xpd_db
        description: >-
          By p618, the cross-polar discrimination kept for this share of the time; from 6 to 55
          GHz, and up to 60 degrees.
      - name: scaled_margin_db
        description: By p618, the margin at the link's scale_to_ghz.
      - name: diversity_gain_db
        description: >-
          By p618, what a second site at the link's diversity_km takes off the margin, up to 20 km.
      - name: maps_margin_db
        description: >-
          By ITU's model, the same margin on the rain of ITU's maps: a second opinion. NULL for a
          season.
