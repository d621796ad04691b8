-- The tables behind Pieces, JobQueue and Outbox. Each service has its own, in its own schema.
create table piece (
    owner  text not null,
    sha256 text not null,
    index  integer not null,
    bytes  bytea not null,
    primary key (owner, sha256, index)
);

-- An ended job keeps its row, so that a replayed request is known.
create table job (
    id           text primary key,
    fingerprint  text not null,
    request      text not null,
    state        text not null default 'held' check (state in ('held', 'queued', 'running', 'ended')),
    cancelled    boolean not null default false,
    attempt      integer not null default 0,
    failures     integer not null default 0,
    last_failure text not null default '',
    created_at   timestamptz not null default now(),
    not_before   timestamptz not null default now(),
    lease_until  timestamptz
);
create index on job (created_at) where state <> 'ended';

create table outbox (
    id      bigint generated always as identity primary key,
    topic   text not null,
    subject text not null,
    event   bytea not null
);
