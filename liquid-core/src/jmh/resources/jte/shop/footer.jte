@import dev.liquid.bench.model.Storefront.*
@import static dev.liquid.bench.model.ViewHelpers.*
@param Shop shop
<footer class="site-footer">
  <p>We accept ${String.join(", ", shop.paymentMethods())}.</p>
  <p>${shop.address()} · <a href="${shop.url()}">${shop.url().replace("https://", "")}</a></p>
  <p>© ${shop.name()}. All prices include VAT.</p>
</footer>
