// Puts Ace in the place of the text area, which still holds the text for the form and for htmx.
const form = document.getElementById('draft');
const source = document.getElementById('source');
const {Range} = ace.require('ace/range');

source.hidden = true;
document.getElementById('ace').hidden = false;
const editor = ace.edit('ace', {
  value: source.value,
  mode: 'ace/mode/liquid',
  theme: 'ace/theme/one_dark',
  useWorker: false,
  newLineMode: 'unix',
  tabSize: 2,
  fontSize: 13,
  wrap: true,
  showPrintMargin: false,
  showFoldWidgets: false,
  behavioursEnabled: false,
  enableKeyboardAccessibility: true,
  enableBasicAutocompletion: [{getCompletions}],
});
const {session} = editor;
editor.renderer.setScrollMargin(10, 10);

// Completions

async function getCompletions(_editor, _session, cursor, _prefix, done) {
  const body = new URLSearchParams(new FormData(form));
  body.set('source', editor.getValue());
  body.set('offset', session.doc.positionToIndex(cursor));
  const found = await fetch(source.dataset.complete, {method: 'POST', body})
    .then(response => response.ok ? response.json() : [])
    .catch(() => []);
  done(null, found.map((completion, rank) => ({
    value: completion.label,
    meta: completion.type || completion.kind.toLowerCase(),
    docText: [completion.description, completion.example].filter(Boolean).join('\n'),
    score: -rank,
    // The server knows where the word begins, as in 'parts/card', and Ace does not.
    completer: {
      insertMatch: () => session.replace(
        Range.fromPoints(session.doc.indexToPosition(completion.start), editor.getCursorPosition()), completion.label),
    },
  })));
}

let asking;
editor.commands.on('afterExec', ({command, args}) => {
  const open = editor.completer?.popup?.isOpen;
  clearTimeout(asking);
  // While a word grows, Ace narrows the open list by itself.
  if (command.name === 'insertstring' ? open && /^\w$/.test(args) : !(open && command.name === 'backspace')) return;
  editor.completer?.detach();
  const before = editor.getValue().slice(0, session.doc.positionToIndex(editor.getCursorPosition()));
  const last = (...marks) => Math.max(...marks.map(mark => before.lastIndexOf(mark)));
  if (last('{{', '{%') > last('}}', '%}') && /([\w./]|[|{%] | ')$/.test(before.slice(-2))) {
    asking = setTimeout(() => editor.execCommand('startAutocomplete'), 100);
  }
});

// Errors and warnings

function rangeOf({line, column, length}) {
  // The server's columns count code points, and Ace's count UTF-16 units.
  const start = {row: line - 1, column: [...session.getLine(line - 1)].slice(0, column - 1).join('').length};
  return Range.fromPoints(start, session.doc.indexToPosition(session.doc.positionToIndex(start) + Number(length)));
}

let markers = [];
function underline() {
  const places = [...document.querySelectorAll('#problems [data-line]')];
  markers.forEach(marker => session.removeMarker(marker));
  markers = places.map(({dataset}) => session.addMarker(rangeOf(dataset), 'underline ' + dataset.kind, 'text', true));
  session.setAnnotations(places.map(place => (
    {row: place.dataset.line - 1, type: place.dataset.kind, text: place.nextElementSibling.textContent})));
}

underline();
document.addEventListener('htmx:afterSwap', underline);
document.addEventListener('htmx:afterRequest', ({detail}) => {
  document.getElementById('offline').hidden = detail.successful === true;
});

// Saving

let unsaved = 'unsaved' in form.dataset;
session.on('change', () => {
  unsaved = true;
  document.getElementById('notice')?.remove();
  source.value = editor.getValue();
  source.dispatchEvent(new Event('input'));
});
editor.commands.addCommand({name: 'save', bindKey: {win: 'Ctrl-S', mac: 'Cmd-S'}, exec: () => form.requestSubmit()});
form.addEventListener('submit', () => unsaved = false);
addEventListener('beforeunload', event => unsaved && event.preventDefault());

document.addEventListener('click', event => {
  const link = event.target.closest('[data-open]');
  if (link && unsaved) {
    // Opening another template saves this one first.
    event.preventDefault();
    form.elements.open.value = link.dataset.open;
    form.requestSubmit();
  } else if (event.target.id === 'review' && !unsaved) {
    event.preventDefault();
    document.getElementById('history').click();
  } else if (event.target.dataset.line) {
    editor.selection.setRange(rangeOf(event.target.dataset));
    editor.renderer.scrollCursorIntoView(null, 0.5);
    editor.focus();
  }
});

// The panel of variables and filters

document.getElementById('search').addEventListener('input', ({target}) => {
  const words = target.value.toLowerCase().split(/[\s.]+/);
  for (const entry of document.querySelectorAll('#reference li')) {
    const heading = entry.closest('section').firstElementChild;
    const text = (heading.textContent + entry.firstElementChild.textContent).toLowerCase();
    entry.hidden = !words.every(word => text.includes(word));
  }
});

document.querySelector('.files [aria-current]').scrollIntoView({block: 'nearest', inline: 'center'});
