-- Logins, in the shape that Spring Session expects. They are used on PostgreSQL only, but H2 has the tables too, so that
-- a schema version means the same on both.
create table spring_session (
    primary_id char(36) primary key,
    session_id char(36) not null unique,
    creation_time bigint not null,
    last_access_time bigint not null,
    max_inactive_interval integer not null,
    -- Not indexed: every request updates it, and only the occasional clean-up reads by it.
    expiry_time bigint not null,
    principal_name varchar(100)
);

create table spring_session_attributes (
    session_primary_id char(36) not null references spring_session (primary_id) on delete cascade,
    attribute_name varchar(200) not null,
    attribute_bytes bytea not null,
    primary key (session_primary_id, attribute_name)
);
