-- The scripts here and a service's own share one sequence of numbers.
alter table job
    add column owner      text not null default '',
    add column awaits     text,
    add column claimed_at timestamptz;
create index on job (owner, claimed_at);

-- How far this database has read Kafka. After a restore it lies behind the group's offset, and the rest is read again.
create table kafka_position (
    topic       text not null,
    partition   integer not null,
    next_offset bigint not null,
    primary key (topic, partition)
);

-- A piece has its bytes, or the key of the object that holds them.
alter table piece
    alter column bytes drop not null,
    add column object_key text;

create table deleted_object (
    object_key text primary key,
    deleted_at timestamptz not null default now()
);
