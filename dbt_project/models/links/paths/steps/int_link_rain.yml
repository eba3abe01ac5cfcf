models:
  - name: int_link_rain
    description: >-
      One row per link: the origin, period and R0.01 of its rain, and the step of its series, with
      the columns that links describes.
