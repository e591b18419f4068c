create table study (
    name text collate "C" primary key,
    revision bigint not null default 0,
    hash text not null default '',
    last_record_id bigint not null default 0,
    plan text not null default ''
);

create table log_entry (
    study text collate "C" not null,
    revision bigint not null,
    recorded timestamptz not null,
    kind text not null,
    actor text not null,
    reason text not null,
    hash text not null,
    primary key (study, revision)
);

-- The payload is the deflated JSON of a record of trial.changes.
create table log_part (
    study text collate "C" not null,
    revision bigint not null,
    part integer not null,
    last boolean not null,
    salt bytea not null,
    digest text not null,
    payload bytea not null,
    primary key (study, revision, part)
);
alter table log_part alter payload set storage external;

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception 'The log is append-only';
end $$;

create trigger append_only before update or delete or truncate on log_entry execute function refuse_change();
create trigger append_only before update or delete or truncate on log_part execute function refuse_change();

create table outbox (
    study text collate "C" primary key,
    sent bigint not null default 0,
    kafka_partition integer not null default -1,
    kafka_offset bigint not null default -1
);

create table request (
    study text collate "C" not null,
    id text collate "C" not null,
    revision bigint not null,
    content uuid not null,
    primary key (study, id)
);

create table cut (
    study text collate "C" not null,
    name text not null,
    cutoff date not null,
    as_of bigint not null,
    revision bigint not null,
    primary key (study, name)
);

-- A version holds from the revision `since` up to, and not including, `until`.
create table record_version (
    study text collate "C" not null,
    id bigint not null,
    since bigint not null,
    until bigint,
    action text not null,
    domain text collate "C" not null,
    subject text collate "C" not null,
    address text collate "C",
    source_key text collate "C",
    record text not null,
    primary key (id, study, since)
);
create index record_by_address on record_version (study, domain, subject, address);
create index record_by_key on record_version (study, source_key) where source_key is not null and until is null;

create table dataset (
    study text collate "C" not null,
    domain text collate "C" not null,
    since bigint not null,
    columns text[] not null,
    transferred boolean not null,
    primary key (study, domain, since)
);

create table resume_point (
    study text collate "C" not null,
    source text not null,
    next_id bigint not null,
    primary key (study, source)
);

create table dead_letter (
    study text collate "C" not null,
    source text not null,
    primary key (study, source)
);
