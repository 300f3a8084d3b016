-- A variable's labels in languages other than German and English, as JSON.
alter table variable add column if not exists label_more varchar;

-- Whether a list may be fetched from public addresses only. That holds for one that a curator has set; of those that
-- are there already, the audit trail tells.
alter table variable_feed add column if not exists public_only boolean default false not null;
update variable_feed f set public_only = true
where exists (select 1 from audit a join account c on c.name = a.actor
              where a.study_id = f.study_id and a.deed like '%"list.imported"%' and c.role <> 'ADMIN');

-- Lists are now read more fully, so each is taken in once more.
update variable_feed set taken = null;
