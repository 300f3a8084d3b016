-- The fields that a record has never had, and that its study takes from a predecessor with the same DOI. A star means all.
alter table record_state add column if not exists inherits varchar(1000) default '' not null;

update record_state set inherits = '*'
where id in (
  select y.record_id from study y join source s on s.id = y.source_id
  where y.record_id <> y.id and s.predecessor_id is not null
);
