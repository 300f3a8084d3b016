-- Terms that the network has added, changed or retired. One with the code of a built-in term takes its place.
create table if not exists term (
  field varchar not null,
  code varchar not null,
  place integer not null,
  german varchar not null,
  english varchar not null,
  synonyms varchar not null,
  retired boolean not null,
  primary key (field, code)
);

-- Texts that mean a term.
create table if not exists term_mapping (
  field varchar not null,
  wording varchar not null,
  code varchar not null,
  primary key (field, wording)
);

-- Profiles that were made in the desk. The lists are field keys with commas between them.
create table if not exists profile (
  name varchar primary key,
  required varchar not null,
  recommended varchar not null
);

-- A source's defaults, filters and approval step, as JSON.
create table if not exists intake_rules (
  source_id bigint primary key,
  rules varchar not null,
  edition bigint not null
);

-- Stands for the rules to which all of a source's stored records have been held.
create table if not exists applied_rules (
  source_id bigint primary key,
  rules_key varchar not null
);

-- The network's own words and colour, and its logo in Base64.
create table if not exists site_text (
  name varchar primary key,
  content varchar not null
);

-- Records that a curator has fetched one by one, and that their source's list has not held since.
create table if not exists fetched_record (
    record_id bigint primary key,
    source_id bigint not null
);

-- Files that wait between their preview and its confirmation. They are in no backup.
create table if not exists upload (
    id varchar primary key,
    account varchar not null,
    name varchar not null,
    content bytea not null,
    uploaded_at timestamp with time zone not null
);

insert into counter
select name, 0 from (
  values ('edition-filtered'), ('edition-proposed'), ('edition-vocabulary'), ('edition-intake-rules'), ('edition-site')
) as wanted (name)
where name not in (select name from counter);
