import pytest

from tests.warehouse.export.awkward import TEXTS, change


@pytest.fixture
def own(here):
    """A warehouse of tables that rainfade has never heard of."""
    change(
        here,
        """create table stations as select unnest(['a', 'b']) as station_id;
        create table links as select station_id || '_link' as link_id, station_id from stations;
        create view fades as select link_id, 1 as db from links;
        create table kinds as select -1 / 3 as third, 'infinity'::double as endless, true as yes,
            timestamp '2021-03-04 05:06:07' as at_utc, {d: [1.5]} as nested, null::int as "=none",
            9007199254740993 as huge;
        comment on table kinds is 'It''s 100 % mine.'; comment on column kinds.yes is 'Yes :no?';
        create table notes as select unnest(range(len($1))) as n, unnest($1) as note""",
        [*TEXTS, None],
    )
    return here
