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

-- Studies that someone has begun to type in. The source 0 is the desk's own, which may not exist yet.
create table if not exists form_draft (
    id varchar not null,
    account varchar not null,
    source_id bigint not null,
    record_id bigint,
    record_hash varchar not null,
    title varchar not null,
    xml varchar not null,
    saved_at timestamp with time zone not null,
    primary key (id, account)
);
