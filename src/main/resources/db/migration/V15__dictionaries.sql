-- Zstandard dictionaries. A document that was packed with one names its id in its frame.
create table if not exists dictionary (
    id bigint primary key,
    kind varchar not null unique,
    content bytea not null
);
