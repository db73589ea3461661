@import dev.liquid.bench.model.Storefront.*
@import static dev.liquid.bench.model.ViewHelpers.*
@param Shop shop
@param Cart cart
<header class="site-header">
  <a class="logo" href="/">${upcase(shop.name())}</a>
  <nav>
    <ul>@for(var link : shop.links())
      <li><a href="${link.url()}">${link.title()}</a></li>@endfor
    </ul>
  </nav>
  <a class="cart" href="/cart">@if(cart.itemCount() > 0)${cart.itemCount()} items · ${cart.total().toString()} €@else<span>Your cart is empty</span>@endif</a>
</header>
