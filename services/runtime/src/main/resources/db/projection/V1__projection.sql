-- Applied to the schema of each of the five services that derive results.
create table study (
    name text primary key,
    kafka_partition integer not null,
    revision bigint not null default 0,
    gap boolean not null default false,
    generation bigint not null default 0
);

create table log_part (
    study text not null,
    revision bigint not null,
    part integer not null,
    last boolean not null,
    payload bytea not null,
    primary key (study, revision, part)
);
alter table log_part alter payload set storage external;

create table topic_position (
    topic text not null,
    partition integer not null,
    appended bigint not null,
    primary key (topic, partition)
);

create table published_key (
    study text not null,
    digest uuid not null,
    subject_level boolean not null,
    output text not null,
    section text not null,
    parts integer not null,
    primary key (study, digest)
);

create table cut (
    study text not null,
    name text not null,
    as_of bigint not null,
    software text not null,
    primary key (study, name)
);

create table cut_marker (
    study text not null,
    cut text not null,
    lane text not null,
    subject_level boolean not null,
    marker bytea not null,
    primary key (study, cut, lane, subject_level)
);

create table cut_section (
    study text not null,
    cut text not null,
    digest uuid not null,
    part integer not null,
    subject_level boolean not null,
    lane text not null,
    output text not null,
    section text not null,
    payload bytea not null,
    lineage bytea,
    primary key (study, cut, digest, part, subject_level)
);

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception 'A frozen cut never changes';
end $$;

create trigger frozen before update or delete or truncate on cut execute function refuse_change();
create trigger frozen before update or delete or truncate on cut_marker execute function refuse_change();
create trigger frozen before update or delete or truncate on cut_section execute function refuse_change();
