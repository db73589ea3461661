@import dev.liquid.bench.model.Storefront.*
@import gg.jte.Content
@param Shop shop
@param Cart cart
@param Content title
@param Content content
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} – ${shop.name()}</title>
  <meta name="description" content="${shop.tagline()}">
  <link rel="stylesheet" href="/assets/shop.css">
  <script src="/assets/shop.js" defer></script>
</head>
<body>
@template.shop.header(shop = shop, cart = cart)
<main>${content}</main>
@template.shop.footer(shop = shop)
</body>
</html>
