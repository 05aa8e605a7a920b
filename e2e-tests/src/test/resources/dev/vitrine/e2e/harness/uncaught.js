// Runs before any page in WebKit and Firefox, whose drivers do not pass on a page's errors.
(() => {
  const events = [];
  addEventListener('error', (event) => event instanceof ErrorEvent && events.push(event));
  addEventListener('unhandledrejection', (event) => events.push(event));
  window.takeUncaught = () =>
    events
      .splice(0)
      .filter((event) => !event.defaultPrevented)
      .map(({ message, error, reason }) => `${message ?? reason}\n${(error ?? reason)?.stack}`);
})();
