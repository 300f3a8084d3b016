-- What a study's description says about a part and its whole. The DOIs are in lower case.
create table if not exists part_claim (
    study_id bigint not null,
    part_doi varchar not null,
    whole_doi varchar not null,
    primary key (study_id, part_doi, whole_doi)
);
create index if not exists part_claim_by_part on part_claim (part_doi);
create index if not exists part_claim_by_whole on part_claim (whole_doi);

-- A curator's word on a study's parent. Without a parent, it stands alone whatever the records say.
create table if not exists parent_ruling (
    study_id bigint primary key,
    parent_id bigint
);

-- The data collections, each with the study under which the portal shows it. It follows from the two tables above.
create table if not exists study_part (
    study_id bigint primary key,
    parent_id bigint not null
);
create index if not exists study_part_by_parent on study_part (parent_id);

insert into counter select 'parts-until', 0 where not exists (select 1 from counter where name = 'parts-until');
