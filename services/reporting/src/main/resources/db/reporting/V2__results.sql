-- Version numbers are shared with db/projection, which is applied to this schema too.
create table result (
    study text collate "C" not null,
    cut text collate "C" not null,
    subject_level boolean not null,
    output text collate "C" not null,
    digest uuid not null,
    part integer not null,
    section text collate "C" not null,
    service text not null,
    lane text not null,
    generation bigint not null,
    payload bytea not null,
    primary key (study, cut, subject_level, output, digest, part)
);
create index result_by_section on result (study, cut, digest);

-- Sections wait here for their marker. A null payload is a tombstone.
create table staged (
    study text collate "C" not null,
    cut text collate "C" not null,
    subject_level boolean not null,
    service text not null,
    lane text not null,
    generation bigint not null,
    revision bigint not null,
    output text collate "C" not null,
    digest uuid not null,
    part integer not null,
    section text collate "C" not null,
    payload bytea,
    primary key (study, cut, subject_level, service, lane, generation, revision, output, digest, part)
);

create table marker (
    study text collate "C" not null,
    cut text collate "C" not null,
    subject_level boolean not null,
    service text not null,
    lane text not null,
    generation bigint not null,
    revision bigint not null,
    payload bytea not null,
    primary key (study, cut, subject_level, service, lane)
);
