-- The version of the readers behind each verdict. Release 1.1.0's is 1.
alter table record_state add column if not exists reader integer default 1 not null;

-- Records that were rejected and have been cleaned have no XML to read again, so the next harvest is a full one.
update watermark set last_full_at = null;

-- Keys under which an agent's records were filed before a rule was corrected.
create table if not exists former_agent (
  endpoint varchar not null,
  agent_key varchar not null,
  former_key varchar not null,
  primary key (endpoint, agent_key, former_key)
);
