-- Whether a delivered source holds the records of several data centres. It does if an account is tied to one of them.
alter table source add column if not exists several_centres boolean default false not null;
update source s set several_centres = true
where url = '' and exists (select 1 from account_centre c where c.source_id = s.id and c.agent_key is not null);
