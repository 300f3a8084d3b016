-- How many lists in a row have held fewer records than they announced, and by how many the server is known to miscount.
alter table watermark add column if not exists short_lists integer default 0 not null;
alter table watermark add column if not exists miscount bigint default 0 not null;
