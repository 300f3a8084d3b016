-- A script of its own, so that the one before it finds its source table whenever it is repeated.
drop table if exists account_centre;
