-- Run once in the empty database, by its administrator. Each service owns one schema, and can reach no other.
-- A new role has no password, and cannot log in until it is given one.

revoke all on schema public from public;

-- Roles belong to the server, so those of an earlier database are kept.
do $$
declare
  own text;
begin
  foreach own in array array['ingestion', 'tumor_response', 'survival', 'safety', 'exposure', 'reporting', 'operator'] loop
    if to_regrole('trialstream_' || own) is null then
      execute format('create role %I login', 'trialstream_' || own);
    end if;
  end loop;
end $$;

-- For backup, restore and rebuild.
grant trialstream_ingestion, trialstream_tumor_response, trialstream_survival, trialstream_safety,
  trialstream_exposure, trialstream_reporting to trialstream_operator;

-- A managed database's administrator is no superuser, and can give a schema only to a role that it belongs to.
grant trialstream_operator to current_user;

create schema ingestion authorization trialstream_ingestion;
create schema tumor_response authorization trialstream_tumor_response;
create schema survival authorization trialstream_survival;
create schema safety authorization trialstream_safety;
create schema exposure authorization trialstream_exposure;
create schema reporting authorization trialstream_reporting;
