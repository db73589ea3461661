// Colours, line numbers and marks for the text area. The editor also works without them.
const source = document.getElementById('source');
const colours = document.getElementById('colours');
const offline = document.getElementById('offline');

function paint() {
  const lines = [document.createElement('div')];
  source.value.split(/({{[^]*?}}|{%[^]*?%})/).forEach((piece, index) => {
    piece.split('\n').forEach((text, lineBreaks) => {
      if (lineBreaks > 0) lines.push(document.createElement('div'));
      const span = lines.at(-1).appendChild(document.createElement('span'));
      span.textContent = text;
      if (index % 2) span.className = piece[1] === '{' ? 'output' : 'tag';
    });
  });
  document.querySelectorAll('[data-line]').forEach(problem => lines[problem.dataset.line - 1]?.classList.add('broken'));
  colours.replaceChildren(...lines);
  follow();
}

function follow() {
  colours.scrollTo(source.scrollLeft, source.scrollTop);
}

function jumpTo({line, column}) {
  const lines = source.value.split('\n');
  // Columns count code points, and a selection counts UTF-16 units.
  const before = [...lines.slice(0, line - 1), [...(lines[line - 1] ?? '')].slice(0, column - 1).join('')].join('\n');
  source.focus();
  source.setSelectionRange(before.length, before.length + 1);
  source.scrollTop = (colours.children[line - 1]?.offsetTop ?? 0) - source.clientHeight / 2;
}

source.addEventListener('scroll', follow);
source.addEventListener('input', () => {
  document.getElementById('notice')?.remove();
  paint();
});
document.addEventListener('htmx:afterSwap', paint);
document.addEventListener('htmx:afterRequest', ({detail}) => offline.hidden = detail.successful === true);
document.addEventListener('click', event => {
  const data = event.target.dataset;
  if (data.line) jumpTo(data);
  if (data.confirm && !confirm(data.confirm)) event.preventDefault();
});

document.getElementById('refresh').hidden = true;
document.querySelector('.files [aria-current]').scrollIntoView({block: 'nearest', inline: 'center'});
source.parentElement.classList.add('coloured');
paint();
const firstProblem = document.querySelector('[data-line]');
if (firstProblem) jumpTo(firstProblem.dataset);
