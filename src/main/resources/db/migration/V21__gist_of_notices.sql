-- A hash of what a notice's record says, whatever the order of its elements. Empty where that is not known.
alter table notice add column if not exists gist varchar default '' not null;
