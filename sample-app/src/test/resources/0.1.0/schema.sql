create table if not exists product (
    handle varchar(40) primary key,
    shelf int not null,
    kind varchar(20) not null,
    price numeric(8, 2) not null
);

create table if not exists product_text (
    product varchar(40) references product,
    lang varchar(2),
    name varchar(100) not null,
    summary varchar(100) not null,
    description varchar(500) not null,
    primary key (product, lang)
);

create table if not exists shop_order (
    id uuid primary key,
    placed_at timestamp with time zone not null,
    name varchar(100) not null,
    email varchar(100) not null,
    street varchar(100) not null,
    postal_code varchar(5) not null,
    city varchar(100) not null,
    country varchar(2) not null
);

create table if not exists order_line (
    order_id uuid references shop_order,
    handle varchar(40),
    name varchar(100) not null,
    price numeric(8, 2) not null,
    quantity int not null,
    primary key (order_id, handle)
);

create table if not exists theme (
    name varchar(100) primary key,
    body varchar(262144) not null
);
