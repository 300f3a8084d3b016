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
