@import dev.liquid.bench.model.Stock
@import java.util.List
@param List<Stock> stocks
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Watchlist</title>
  <link rel="stylesheet" href="/css/markets.css">
</head>
<body>
<nav>
  <a href="/">Markets</a>
  <a href="/watchlist" aria-current="page">Watchlist</a>
  <a href="/portfolio">Portfolio</a>
  <a href="/news">News</a>
  <form action="/search"><input type="search" name="q" placeholder="Symbol or company"><button>Search</button></form>
</nav>
<h1>Watchlist</h1>
<table class="quotes">
<thead>
<tr><th>#</th><th>Symbol</th><th>Company</th><th>Sector</th><th>Price</th><th>Change</th><th>%</th><th>Volume</th></tr>
</thead>
<tbody>@for(int i = 0; i < stocks.size(); i++)!{Stock stock = stocks.get(i);}
<tr class="${i % 2 == 0 ? "odd" : "even"}">
  <td>${i + 1}</td>
  <td><a href="/stocks/${stock.getSymbol()}" title="${stock.getNote()}">${stock.getSymbol()}</a></td>
  <td>${stock.getName()}</td>
  <td>${stock.getSector()}</td>
  <td class="price">${stock.getPrice().toString()}</td>
  @if(stock.getChange() < 0)<td class="down">${stock.getChange()}</td><td class="down">${stock.getPercent()}%</td>@else<td class="up">+${stock.getChange()}</td><td class="up">+${stock.getPercent()}%</td>@endif
  <td>${stock.getVolume()}</td>
</tr>@endfor
</tbody>
</table>
<p class="note">Prices are delayed by 15 minutes.</p>
<footer><a href="/terms">Terms of use</a> <a href="/privacy">Privacy</a> <a href="/help">Help</a></footer>
</body>
</html>
