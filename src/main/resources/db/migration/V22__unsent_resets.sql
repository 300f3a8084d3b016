-- Why the mail with this secret could not be sent.
alter table password_reset add column if not exists obstacle varchar;
