// The body of a WebDriver script: calls a function in the page's own scope. Drivers differ in how they copy values, so only text crosses.
/* global arguments */
const [source, argument, answer] = arguments;
const nullForUndefined = (key, value) => value ?? null;
Promise.resolve()
  .then(() => window.eval(`(${source})(${argument})`))
  .then((value) => JSON.stringify({ value }, nullForUndefined))
  .catch((error) => JSON.stringify({ thrown: `${error}\n${error?.stack}` }))
  .then(answer);
