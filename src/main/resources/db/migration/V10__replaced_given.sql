-- The problem as it stood before a regrade corrected its key. Null where the key stayed.
alter table replaced_marking add column given varchar;
