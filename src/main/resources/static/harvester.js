// Conveniences only: every page works without this file.
document.documentElement.classList.add('js');

document.addEventListener('change', (event) => {
  if (event.target.matches('[data-select-all]')) {
    event.target.form.querySelectorAll('input[name=seen]').forEach((box) => (box.checked = event.target.checked));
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

// Words that are selected in a text are the ones to format. The server is told which of their places is meant.
for (const type of ['select', 'keyup', 'pointerup']) {
  document.addEventListener(type, ({ target: box }) => {
    if (box.matches?.('[data-prose]') && box.selectionEnd > box.selectionStart) {
      const selected = box.value.slice(box.selectionStart, box.selectionEnd);
      const words = selected.trim();
      const start = box.selectionStart + selected.indexOf(words);
      box.form.elements[box.name + '.words'].value = words;
      box.form.elements[box.name + '.skipped'].value = box.value.slice(0, start + words.length - 1).split(words).length - 1;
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
