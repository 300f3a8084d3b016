// Conveniences only: every page works without this file.
document.documentElement.classList.add('js');

document.addEventListener('change', (event) => {
  if (event.target.matches('[data-select-all]')) {
    event.target.form.querySelectorAll('tbody input[type=checkbox]').forEach((box) => (box.checked = event.target.checked));
  }
});

document.addEventListener('click', async (event) => {
  const button = event.target.closest('[data-copy]');
  if (button) {
    const source = document.getElementById(button.dataset.copy);
    window.getSelection().selectAllChildren(source);
    if (navigator.clipboard) {
      await navigator.clipboard.writeText(source.textContent);
      button.textContent = button.dataset.done;
    }
  }
});

// On a narrow screen the desk's tabs scroll sideways, and the current one may be out of sight.
const tab = document.querySelector('.desk-nav [aria-current]');
tab?.closest('.container').scrollTo({ left: tab.offsetLeft - 100 });

// On a narrow screen the filters start folded, so that the results come first.
if (window.matchMedia('(max-width: 767px)').matches) {
  document.querySelectorAll('details[data-fold-narrow]').forEach((details) => (details.open = false));
}

// Typing the result of a conflict chooses it.
document.addEventListener('input', (event) => {
  if (event.target.matches('[data-chooses]')) {
    event.target.closest('td').querySelector('input[type=radio]').checked = true;
  }
});

// Words that are selected in a text or its preview are the ones to format. The server is told which of their places is meant.
function chooseWords(form, name, before, selected) {
  const words = selected.trim();
  if (words) {
    form.elements[name + '.words'].value = words;
    form.elements[name + '.skipped'].value = (before + selected.trimEnd().slice(0, -1)).split(words).length - 1;
  }
}
for (const type of ['select', 'keyup', 'pointerup']) {
  document.addEventListener(type, ({ target }) => {
    const preview = target.closest?.('[data-preview]');
    const selection = window.getSelection();
    if (target.matches?.('[data-prose]')) {
      const { value, selectionStart, selectionEnd } = target;
      chooseWords(target.form, target.name, value.slice(0, selectionStart), value.slice(selectionStart, selectionEnd));
    } else if (preview && selection.rangeCount > 0) {
      const before = selection.getRangeAt(0).cloneRange();
      before.collapse(true);
      before.setStart(preview, 0);
      chooseWords(preview.closest('form'), preview.dataset.preview, before.toString(), selection.toString());
    }
  });
}
document.addEventListener('input', ({ target }) => {
  if (target.name?.endsWith('.words')) {
    target.form.elements[target.name.replace('.words', '.skipped')].value = '';
  }
});

// The second click of a double click would be refused as out of date, and that answer would hide the confirmation.
document.addEventListener('click', (event) => {
  if (event.detail > 1 && event.target.closest('form[method=post] button')) {
    event.preventDefault();
  }
});

// So would a click that comes a little later, while the answer is on its way. A download leaves the page as it is, so this ends by itself.
let sentAt = -Infinity;
document.addEventListener('submit', (event) => {
  if (event.target.method === 'post' && !event.defaultPrevented) {
    if (performance.now() - sentAt < 3000) {
      event.preventDefault();
    } else {
      sentAt = performance.now();
    }
  }
});
window.addEventListener('pageshow', () => (sentAt = -Infinity));

// Leaving the editor, also for the other language, would lose what is not saved.
const editor = document.querySelector('form[data-unsaved]');
editor?.addEventListener('input', () => (editor.dataset.unsaved = 'true'));
editor?.addEventListener('submit', () => (editor.dataset.unsaved = 'false'));
window.addEventListener('beforeunload', (event) => {
  if (editor?.dataset.unsaved === 'true') {
    event.preventDefault();
  }
});
