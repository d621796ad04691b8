-- A job may be split into parts, which are jobs too. It is held until they have ended.
alter table job add column parent text;
create index on job (parent) where parent is not null;
