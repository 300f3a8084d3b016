-- Whether a record leads its study, and whether that is withdrawn, is read from the table study.
alter table record_state drop column if exists standing;
