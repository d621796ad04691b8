create table network (
    id    text primary key,
    built text
);
