-- The data centres that a provider account stands for: whole sources, with an empty agent_key, or single agents of them.
create table if not exists account_tie (
  account varchar not null,
  source_id bigint not null,
  agent_key varchar not null,
  primary key (account, source_id, agent_key)
);

insert into account_tie
select account, source_id, coalesce(agent_key, '') from account_centre c
where not exists (select 1 from account_tie where account = c.account);
