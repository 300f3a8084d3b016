-- The field that a person has chosen for a heading in a source's tables. A later place comes before an earlier one.
create table if not exists chosen_column (
    source_id bigint not null,
    heading varchar not null,
    choice varchar not null,
    place bigint not null,
    primary key (source_id, heading)
);

-- The revisions that an edit of many studies has made, for as long as they have not been taken back with it.
create table if not exists bulk_edit (
    id bigint not null,
    study_id bigint not null,
    revision integer not null,
    primary key (id, study_id)
);

alter table audit add column if not exists bulk_edit_id bigint;
create index if not exists audit_by_bulk_edit on audit (bulk_edit_id);

insert into counter select 'bulk-edit', 0 where not exists (select 1 from counter where name = 'bulk-edit');
