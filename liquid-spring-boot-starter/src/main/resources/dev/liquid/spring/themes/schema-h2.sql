-- The tables of the Liquid theme store for H2, in format 1. The script can run again without harm.
-- Times are milliseconds since 1970. Sources are UTF-8. Tenants and names are compared exactly, also with IGNORECASE.

-- One row for each tenant that has ever had a draft. Writers lock it, and instances poll it. Rows are never deleted.
create table if not exists liquid_theme (
    tenant varchar_casesensitive(255) not null,
    -- The live version; 0 before the first.
    version integer not null,
    published_at bigint not null,
    -- Grows with each write to the draft or the theme.
    revision bigint not null,
    -- The last revision that published, or dropped rows of the draft.
    reset_revision bigint not null,
    primary key (tenant)
);
create index if not exists liquid_theme_published on liquid_theme (published_at);

-- Each published source once, under the SHA-256 of its bytes.
create table if not exists liquid_theme_source (
    hash varchar_casesensitive(64) not null,
    body varbinary not null,
    -- About when a publish last named it. A source that no file has is deleted only well after that.
    used_at bigint not null,
    primary key (hash)
);

create table if not exists liquid_theme_version (
    tenant varchar_casesensitive(255) not null,
    version integer not null,
    author varchar_casesensitive(255) not null,
    published_at bigint not null,
    -- For a roll-back, the version whose files it has.
    restored_from integer,
    primary key (tenant, version)
);

-- A file belongs to the versions from added_in up to, but without, removed_in.
create table if not exists liquid_theme_file (
    tenant varchar_casesensitive(255) not null,
    name varchar_casesensitive(255) not null,
    added_in integer not null,
    removed_in integer,
    source_hash varchar_casesensitive(64) not null,
    primary key (tenant, name, added_in),
    constraint liquid_theme_file_source foreign key (source_hash) references liquid_theme_source (hash)
);

-- The unpublished changes. A body of NULL removes the file.
create table if not exists liquid_theme_draft (
    tenant varchar_casesensitive(255) not null,
    name varchar_casesensitive(255) not null,
    body varbinary,
    revision bigint not null,
    primary key (tenant, name)
);

-- It comes last, so that its row shows that the script has run to its end.
create table if not exists liquid_theme_format (
    version integer not null,
    primary key (version)
);
insert into liquid_theme_format (version) select 1 where not exists (select 1 from liquid_theme_format);
