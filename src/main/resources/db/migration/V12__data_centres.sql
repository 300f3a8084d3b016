-- The source, or the one agent of it, that a provider account stands for.
create table if not exists account_centre (
  account varchar primary key,
  source_id bigint not null,
  agent_key varchar
);

-- By what each record of a delivered source is known. "identifier" is its name in the ledger.
create table if not exists delivered (
  source_id bigint not null,
  identifier varchar not null,
  doi_key varchar,
  oai_id varchar,
  primary key (identifier, source_id)
);
create index if not exists delivered_by_doi on delivered (doi_key);
create index if not exists delivered_by_oai_id on delivered (oai_id);

-- Notices that have been sent before get no time here, so no reminder about them falls due by itself.
alter table notice add column if not exists mailed_at timestamp with time zone;
alter table notice add column if not exists reminders integer default 0 not null;

create table if not exists reminder (
  mail_id bigint not null,
  record_id bigint not null,
  content_hash varchar not null,
  missing varchar not null,
  sent boolean not null,
  primary key (record_id, mail_id)
);
create index if not exists reminder_by_mail on reminder (mail_id);
alter table mail add column if not exists is_reminder boolean default false not null;

-- Addresses that the mail server has refused for good, in lower case.
create table if not exists refused_address (
  address varchar primary key,
  reason varchar not null
);
