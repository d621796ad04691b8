alter table run
    add column owner            text,
    add column tags             text[] not null default '{}',
    add column index_is_current boolean not null default true;
create index on run (owner, requested_at desc);

-- A row's year is 0 for a plan's last or only year.
alter table item add column year integer not null default 0;
alter table reach
    add column year integer not null default 0,
    drop constraint reach_pkey,
    add primary key (run_id, kind, site, year);

-- The table route now also holds an energy system's links. Their t_per_day is in the link's own unit.
create function course(geometry text) returns path language sql immutable as $$
    select case when geometry::json ->> 'type' = 'LineString'
                then popen(translate(geometry::json ->> 'coordinates', '[]', '()')::path) end
$$;
alter table route add column bounds box generated always as (box(polygon(pclose(course(geometry))))) stored;
-- The bounds of a few parts of the course, which settle most queries by box. Older rows have none.
alter table route add column stretches box[] not null default '{}';
create index on route (run_id) include (ordinal, bounds, stretches);

-- Every filter is a set in reach, so that a page is a slice of an array.
insert into reach (run_id, kind, site, routes, json)
select run_id, 'routes', '', array_agg(ordinal order by ordinal), '{}' from route group by run_id;
insert into reach (run_id, kind, site, routes, json)
select run_id, 'routes in step', step::text, array_agg(ordinal order by ordinal), '{}'
from route, unnest(t_per_day) with ordinality as flow (rate, step)
where abs(rate) > 1e-6
group by run_id, step;

-- Roll-outs and energy systems are read again from their folders, in the background.
update run set index_is_current = false
where id in (select run_id from item where list = 'files' and json ~ '"(costs_by_year|system_capacities)\.csv"');
insert into job (id, fingerprint, request, owner, state)
select id, '', '{}', 'upgrade', 'queued' from run where not index_is_current;
