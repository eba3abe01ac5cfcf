models:
  - name: int_rate_counts
    description: >-
      The distribution of rain rate: one row per station, integration time, third of a month,
      season and rate, with 0 for dry.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: integration_s
        description: "{{ doc('integration_s') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: month
        description: "{{ doc('month') }}"
      - name: season
        description: "{{ doc('season') }}"
      - name: rain_rate_mm_h
        description: "{{ doc('rain_rate_mm_h') }}"
      - name: samples
        description: The number of valid intervals with this rate.
      - name: third
        description: "{{ doc('third') }}"

unit_tests:
  - name: a_gap_is_neither_wet_nor_dry
    model: int_rate_counts
    given:
      - input: ref('rain_coverage')
        format: csv
        rows: |
          station_id,integration_s,start_utc,end_utc
          a,3600,2021-01-01 00:00:00,2021-01-02 00:00:00
          a,3600,2021-01-31 22:00:00,2021-02-01 03:00:00
      - input: ref('int_calendar')
        format: csv
        rows: |
          station_id,year,month,third,season,start_utc,end_utc
          a,2021,1,1,DJF,2021-01-01,2021-02-01
          a,2021,2,1,DJF,2021-02-01,2021-03-01
      - input: ref('rain_series')
        format: csv
        rows: |
          station_id,integration_s,interval_start_utc,rain_rate_mm_h
          a,3600,2021-01-31 23:00:00,4
    expect:
      rows:
        - {month: 1, rain_rate_mm_h: 4, samples: 1}
        - {month: 1, rain_rate_mm_h: 0, samples: 25}
        - {month: 2, rain_rate_mm_h: 0, samples: 3}
