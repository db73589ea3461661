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
<tbody><#list stocks as stock>
<tr class="${stock?item_parity}">
  <td>${stock?counter?c}</td>
  <td><a href="/stocks/${stock.symbol}" title="${stock.note}">${stock.symbol}</a></td>
  <td>${stock.name}</td>
  <td>${stock.sector}</td>
  <td class="price">${stock.price?c}</td>
  <#if stock.change lt 0><td class="down">${stock.change?c}</td><td class="down">${stock.percent?c}%</td><#else><td class="up">+${stock.change?c}</td><td class="up">+${stock.percent?c}%</td></#if>
  <td>${stock.volume?c}</td>
</tr></#list>
</tbody>
</table>
<p class="note">Prices are delayed by 15 minutes.</p>
<footer><a href="/terms">Terms of use</a> <a href="/privacy">Privacy</a> <a href="/help">Help</a></footer>
</body>
</html>
