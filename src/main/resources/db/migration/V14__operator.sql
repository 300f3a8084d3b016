-- The login for a source's endpoint: "user:password" as it stood in the URL, or a header as "NAME: VALUE".
create table if not exists source_login (
  source_id bigint primary key,
  user_info varchar,
  header varchar
);

-- A login that was typed into a URL moves there, and leaves every other place that it has been copied to.
insert into source_login (source_id, user_info)
select id, regexp_replace(regexp_replace(url, '^[^/]*//', ''), '@.*', '') from source s
where regexp_replace(url, '^[^/]*//[^/?]*@', '') <> url and not exists (select 1 from source_login where source_id = s.id);
update source set url = concat(regexp_replace(url, '//.*', '//'), regexp_replace(url, '^[^/]*//[^/?]*@', ''))
where regexp_replace(url, '^[^/]*//[^/?]*@', '') <> url;
update page set url = concat(regexp_replace(url, '//.*', '//'), regexp_replace(url, '^[^/]*//[^/?]*@', ''))
where regexp_replace(url, '^[^/]*//[^/?]*@', '') <> url;
update mail set endpoint = regexp_replace(endpoint, '^[^/?]*@', '') where endpoint like '%@%';
-- Two entries for one agent that differ only in the login become one: the later stays.
delete from agent a where exists (
  select 1 from agent b where b.id > a.id and b.agent_key = a.agent_key
  and regexp_replace(b.endpoint, '^[^/?]*@', '') = regexp_replace(a.endpoint, '^[^/?]*@', ''));
update agent set endpoint = regexp_replace(endpoint, '^[^/?]*@', '') where endpoint like '%@%';

-- Who an account is at the identity provider, from its first single sign-on.
create table if not exists account_identity (
  account varchar primary key,
  issuer varchar not null,
  subject varchar not null,
  unique (issuer, subject)
);

-- How the last scheduled backup went. It has one row at most.
create table if not exists last_backup (
  finished_at timestamp with time zone not null,
  problem varchar
);
