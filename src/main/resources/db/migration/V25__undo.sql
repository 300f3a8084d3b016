-- Documents that are never deleted, since taking a decision back needs them, or a retracted revision shows them.
create table if not exists kept_document (
  id bigint primary key
);

-- A retracted revision has been published by something that was undone. It is not public, and its DOI is not the study's.
alter table revision add column if not exists retracted boolean default false not null;

-- The number of the edit that this revision takes back.
alter table revision add column if not exists undoes integer;
