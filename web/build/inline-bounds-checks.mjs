// TeaVM checks every array index by calling one of two functions. They see arrays of every type, so a browser cannot make them fast, and a loop
// over typed arrays takes three times as long as it need. Written out where it is made, the same check sees one type.

const CHECK = /([\w$]+)=\(index,array\)=>\{if\((index<0\|\|)?index>=array\.length\)\{([\w$]+)\(\);\}/g;

/**
 * A call whose arguments are not plain names, numbers or sums of two stays a call.
 *
 * @param {string} script as TeaVM has minified it
 */
export function inlineBoundsChecks(script) {
  const checks = [...script.replaceAll(/\s/g, '').matchAll(CHECK)];
  if (checks.length === 0) throw new Error("TeaVM's bounds checks are no longer as inline-bounds-checks.mjs knows them.");
  return checks.reduce((text, [, name, checksSign, fail]) => {
    const calls = new RegExp(`(?<![\\w$.])${name.replaceAll('$', '\\$')}\\((\\w+(?:[+-]\\w+\\|0)?),\\s*(\\w+)\\)`, 'g');
    return text.replace(calls, (_, given, array) => {
      const index = given.includes('|') ? `(${given})` : given;
      return `(${checksSign ? `${index}<0||` : ''}${index}>=${array}.length?${fail}():${index})`;
    });
  }, script);
}
