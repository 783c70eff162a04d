-- Who an account is at an OpenID Connect provider. An email is never part of that: it can change hands.
create table sso_identity (
    issuer varchar(500) not null,
    subject varchar(255) not null,
    account_id bigint not null references account (id) on delete cascade,
    primary key (issuer, subject),
    unique (account_id, issuer)
);
