@import dev.liquid.bench.model.Storefront.*
@import static dev.liquid.bench.model.ViewHelpers.*
@param Product product
<article class="product product--${downcase(product.category())}">
  <a href="/products/${product.handle()}"><img src="${product.images().get(0)}" alt="${product.title()}" loading="lazy"></a>
  <h2>${product.title()}</h2>
  <p class="vendor">${orElse(product.vendor(), "Our own workshop")}</p>
  <p>${truncate(product.description(), 80)}</p>
  <p class="price">${product.price().toString()} €@if(product.listPrice().compareTo(product.price()) > 0) <em>Save ${product.listPrice().subtract(product.price()).toString()} €</em>@endif</p>
  <meter max="100" value="${product.stars() * 20}"></meter>
  @if(product.stock() > 0)<input type="number" name="quantity" min="1" max="${Math.min(product.stock(), 10)}"><button>Add to cart</button>@else<p class="sold-out">Sold out</p>@endif
</article>
