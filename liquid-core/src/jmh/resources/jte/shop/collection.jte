@import dev.liquid.bench.model.Storefront.*
@import static dev.liquid.bench.model.ViewHelpers.*
@param Page page
!{var collection = page.collection();}@template.shop.base(shop = page.shop(), cart = page.cart(), title = @`${collection.title()}`, content = @`
<h1>${collection.title()}</h1>
<p class="intro">${collection.description().strip()}</p>
<p class="meta">${collection.products().size()} products, updated on ${date(collection.updated())}</p>
<ul class="tags">@for(var tag : collection.tags())
  <li><a href="/search?tag=${urlEncode(tag)}">${capitalize(tag)}</a></li>@endfor
</ul>
<section class="grid">@for(var product : collection.products())
@template.shop.product(product = product)@endfor
</section>
<p class="paging"><a href="?page=${collection.page() + 1}">Next page →</a></p>
`)