-- An analysis is a run of another kind than plan.
alter table run
    add column kind        text not null default 'plan',
    add column analysis_of text;
create index on run (analysis_of) where analysis_of is not null;
