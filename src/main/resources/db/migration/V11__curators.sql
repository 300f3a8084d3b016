-- What keeps a study from the public, apart from its withdrawal.
alter table study add column if not exists offline_since timestamp with time zone;
alter table study add column if not exists offline_reason varchar;
alter table study add column if not exists joined_into bigint;
alter table study add column if not exists undone boolean default false not null;
alter table revision add column if not exists hidden boolean default false not null;

alter table audit add column if not exists decision_id bigint;

-- Similar studies that a curator has found to be different; the smaller id comes first.
create table if not exists different_studies (
  first_id bigint not null,
  second_id bigint not null,
  primary key (first_id, second_id)
);

-- What an admin lets go through unasked for a source.
create table if not exists automation (
  source_id bigint primary key,
  new_versions boolean not null,
  merges boolean not null
);

create table if not exists account_address (
  account varchar primary key,
  email varchar not null,
  language varchar not null,
  daily_mail boolean not null,
  mailed_on varchar
);

create table if not exists password_reset (
  token_hash varchar primary key,
  account varchar not null,
  stamp varchar not null,
  expires_at timestamp with time zone not null
);
