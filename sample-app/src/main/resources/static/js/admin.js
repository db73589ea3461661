// A button with data-confirm asks first.
document.addEventListener('click', event => {
  const question = event.target.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});
