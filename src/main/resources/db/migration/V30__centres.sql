-- How often visitors have used a study in a month, which is written as 202612.
create table if not exists study_usage (
    study_id bigint not null,
    year_month int not null,
    views bigint not null,
    to_data bigint not null,
    citations bigint not null,
    primary key (year_month, study_id)
);

-- What a study's DOI or landing page did when it was last asked. The failures are those in a row.
create table if not exists link_check (
    study_id bigint not null,
    address varchar not null,
    checked_at timestamp with time zone not null,
    failures int not null,
    failing_since timestamp with time zone,
    cause varchar,
    primary key (study_id, address)
);

insert into counter select 'check-links', 0 where not exists (select 1 from counter where name = 'check-links');
