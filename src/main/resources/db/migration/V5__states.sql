-- H2 commits each statement on its own, so every one can be repeated after a kill.

-- Jobs go through a state by id, the order in which the rows lie, so that a batch changes few pages of this index.
drop index if exists record_by_state;
create index if not exists record_by_state_and_id on record (state, id);

delete from counter where name like 'edition-%' or name = 'provisional-from';
insert into counter values ('edition-new', 0), ('edition-duplicate', 0), ('edition-update', 0),
  ('edition-withdrawal', 0), ('edition-incomplete', 0), ('edition-unreadable', 0), ('edition-unflagged', 0),
  ('edition-ready', 0), ('edition-imported', 0), ('edition-withdrawn', 0), ('provisional-from', 0);
