-- What /oai gives out has changed for every study, so no datestamp may be earlier than this second. A new store has 0.
insert into counter
select 'output-changed-at', case when exists (select 1 from study) then cast(extract(epoch from current_timestamp) as bigint) else 0 end
where not exists (select 1 from counter where name = 'output-changed-at');

-- Where a record had been before its source passed it on, as JSON. Most records have no row.
create table if not exists provenance (
    record_id bigint primary key,
    origins varchar not null
);
