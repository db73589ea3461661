// After a session has expired, only a fresh page has a valid CSRF token.
document.addEventListener('htmx:responseError', () => location.reload());
