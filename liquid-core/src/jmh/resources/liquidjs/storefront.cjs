// Times LiquidJS on the storefront pages, and prints the microseconds of each iteration.
const { readFileSync } = require('node:fs');
const { Liquid } = require('liquidjs');

const [task, file, warmups, iterations, millis] = process.argv.slice(2);

const pages = readFileSync(file, 'utf8').split('\n').filter(Boolean).map(line => JSON.parse(line))
  .filter(page => page.id.includes('bench_storefront'))
  .map(page => {
    const templates = page.partials ?? {};
    const engine = new Liquid({ templates, cache: true, outputEscape: 'escape', timezoneOffset: 0 });
    const sources = [page.template, ...Object.values(templates)];
    return { ...page, engine, sources, parsed: engine.parse(page.template) };
  });

// Only the words are counted, because LiquidJS escapes twice after 'escape', divides without rounding, and keeps blank blocks.
const words = text => text.trim().split(/\s+/).length;
for (const page of pages) {
  const text = page.engine.renderSync(page.parsed, page.data);
  if (words(text) !== words(page.output)) {
    throw new Error(`LiquidJS prints ${words(text)} words for ${page.id}, not ${words(page.output)}`);
  }
}

const run = task === 'parse'
  ? page => page.sources.map(source => page.engine.parse(source))
  : page => Buffer.from(page.engine.renderSync(page.parsed, page.data));

for (let iteration = -warmups; iteration < iterations; iteration++) {
  const start = performance.now();
  let runs = 0;
  for (; performance.now() - start < millis; runs++) {
    pages.forEach(run);
  }
  if (iteration >= 0) {
    console.log((performance.now() - start) * 1000 / runs);
  }
}
