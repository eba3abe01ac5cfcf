models:
  - name: int_calendar
    description: One row per station, third of a month of its record, and season within it.
    columns:
      - name: station_id
        description: "{{ doc('station_id') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: month
        description: "{{ doc('month') }}"
      - name: season
        description: "{{ doc('season') }}"
      - name: start_utc
        description: "{{ doc('start_utc') }}"
      - name: end_utc
        description: "{{ doc('end_utc') }}"
      - name: third
        description: "{{ doc('third') }}"

unit_tests:
  - name: months_begin_at_local_midnight_through_daylight_saving
    model: int_calendar
    given:
      - input: ref('int_observed_spans')
        rows:
          - {station_id: paris, start_utc: "2021-02-28 23:30:00", end_utc: "2021-03-31 22:30:00"}
      - input: ref('stg_stations')
        rows: [{station_id: paris, timezone: Europe/Paris}]
      - input: ref('int_seasons')
        rows: [{station_id: paris, season: always, start_month: 1, start_day: 1}]
    expect:
      rows:
        - {month: 3, start_utc: "2021-02-28 23:00:00", end_utc: "2021-03-10 23:00:00"}
        - {month: 3, start_utc: "2021-03-10 23:00:00", end_utc: "2021-03-20 23:00:00"}
        - {month: 3, start_utc: "2021-03-20 23:00:00", end_utc: "2021-03-31 22:00:00"}
        - {month: 4, start_utc: "2021-03-31 22:00:00", end_utc: "2021-04-10 22:00:00"}
        - {month: 4, start_utc: "2021-04-10 22:00:00", end_utc: "2021-04-20 22:00:00"}
        - {month: 4, start_utc: "2021-04-20 22:00:00", end_utc: "2021-04-30 22:00:00"}

  - name: a_season_that_begins_mid_month_cuts_it_and_february_keeps_its_leap_day
    model: int_calendar
    given:
      - input: ref('int_observed_spans')
        rows:
          - {station_id: durban, start_utc: "2020-02-10 00:00:00", end_utc: "2020-02-20 00:00:00"}
      - input: ref('stg_stations')
        rows: [{station_id: durban, timezone: Africa/Johannesburg}]
      - input: ref('int_seasons')
        rows:
          - {station_id: durban, season: summer, start_month: 10, start_day: 16}
          - {station_id: durban, season: autumn, start_month: 2, start_day: 16}
    expect:
      rows:
        - {season: summer, start_utc: "2020-01-31 22:00:00", end_utc: "2020-02-10 22:00:00"}
        - {season: summer, start_utc: "2020-02-10 22:00:00", end_utc: "2020-02-15 22:00:00"}
        - {season: autumn, start_utc: "2020-02-15 22:00:00", end_utc: "2020-02-20 22:00:00"}
        - {season: autumn, start_utc: "2020-02-20 22:00:00", end_utc: "2020-02-29 22:00:00"}
