-- How often visitors have used a study in a month, which is written as 202612.
create table if not exists study_usage (
    study_id bigint not null,
    year_month int not null,
    views bigint not null,
    to_data bigint not null,
    citations bigint not null,
    primary key (year_month, study_id)
);
