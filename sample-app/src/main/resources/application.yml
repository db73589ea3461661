liquid:
  currency: EUR
  base-url: http://localhost:${server.port:8080}
  time-zone: Europe/Berlin
  globals:
    shop_name: Little Kiln
  themes:
    enabled: true
    initialize-schema: always
    # Not the editor's own pages, and not the error page of last resort.
    editable: layout, catalog, product, cart, checkout, order, error/404, parts/*, mail/order.html, mail/order.txt

server:
  address: 127.0.0.1
  servlet.session.tracking-modes: cookie

spring:
  # With no password set, each start generates and prints one.
  security.user:
    name: owner
    roles: OWNER
  # In-memory H2, unless spring.datasource.url names another database.
  sql.init:
    mode: always
    encoding: UTF-8
  messages.fallback-to-system-locale: false
  web.resources:
    chain.strategy.content.enabled: true
    cache.cachecontrol.max-age: 365d
  main.banner-mode: "off"
