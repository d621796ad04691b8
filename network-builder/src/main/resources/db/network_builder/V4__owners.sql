alter table network add column owner text;
