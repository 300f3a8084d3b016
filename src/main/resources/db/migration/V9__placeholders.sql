-- The missing fields of a notice that hold a placeholder such as "n/a".
alter table notice add column if not exists placeholders varchar default '' not null;
