-- A run's best plan and search state, zipped. After its end, that is what other runs can start from.
create table checkpoint (
    run_id           text primary key,
    content          text not null,
    searched_seconds double precision not null
);
