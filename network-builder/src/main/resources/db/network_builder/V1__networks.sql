create table network (
    id         text primary key,
    name       text not null,
    state      text not null,
    created_at timestamptz not null,
    statistics text not null,
    warnings   text not null,
    problems   text not null,
    maps       text not null
);
