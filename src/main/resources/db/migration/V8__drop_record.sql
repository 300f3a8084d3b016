-- A script of its own, so that the one before it finds its source table whenever it is repeated.
drop table if exists record;
delete from counter where name = 'provisional-from';
