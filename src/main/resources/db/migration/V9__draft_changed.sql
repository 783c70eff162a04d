-- When the server took the last change. Unlike the stamp, no browser has a say in it. Older drafts have none.
alter table draft add column changed timestamp with time zone;
