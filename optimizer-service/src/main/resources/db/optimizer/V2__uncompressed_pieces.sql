-- A snapshot is read once and deleted, and a network is gzipped already, so compressing them only delays a run.
alter table piece alter column bytes set storage external;
