-- The field that a person has chosen for a heading in a source's tables. A later place comes before an earlier one.
create table if not exists chosen_column (
    source_id bigint not null,
    heading varchar not null,
    choice varchar not null,
    place bigint not null,
    primary key (source_id, heading)
);
