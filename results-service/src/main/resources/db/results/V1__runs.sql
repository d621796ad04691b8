-- JSON is kept as text: it is sent as it is, and jsonb refuses some of users' characters.
create table run (
    id           text primary key,
    name         text not null,
    state        text not null default 'queued',
    attempt      integer not null default 0,
    requested_at timestamptz not null,
    started_at   timestamptz,
    ended_at     timestamptz,
    progress     text,
    summary      text,
    ending       text,
    steps        integer not null default 0
);
create index on run (requested_at desc, id);

create table progress (
    run_id text not null,
    id     bigint generated always as identity,
    json   text not null,
    primary key (run_id, id)
);

-- The rows of a plan's lists: stations, capacities, stores, costs and files.
create table item (
    run_id  text not null,
    list    text not null,
    ordinal integer not null,
    site    text not null,
    json    text not null,
    primary key (run_id, list, ordinal)
);

create table route (
    run_id     text not null,
    ordinal    integer not null,
    properties text not null,
    geometry   text not null,
    t_per_day  double precision[] not null,
    primary key (run_id, ordinal)
);

-- The routes upstream of a station, downstream of a plant, or of a mode.
create table reach (
    run_id text not null,
    kind   text not null,
    site   text not null,
    routes integer[] not null,
    json   text not null,
    primary key (run_id, kind, site)
);
