// Shader text without its comments, its spare spaces and the names of its local variables. Nothing outside a function changes.

const FUNCTION = /^\w+ \w+\([^)]*\) \{(?:.*\}$|[^]*?^\})/gm;
const DECLARED = /\b(?:float|int|uint|bool|[biu]?vec\d|mat\d(?:x\d)?|sampler\w+|[A-Z][a-z]\w*) ([a-z]\w*)(?= ?[=;,)[])/g;

/** Any name but a field's. */
const NAME = /(?<![\w.])[a-z]\w*/g;

const withoutComments = (glsl) => glsl.replace(/ *\/\/.*/g, '');

/** Lines of code that no directive or pass's mark stands between. */
const CODE = /^[^#[\n].*(?:\n[^#[\n].*)*/gm;

const tightCode = (code) => code
  .replaceAll('\n', ' ')
  .replace(/ ([-+%]=?) (?![-+])/g, '$1')
  .replace(/ ?([=,;(){}*/?:<>|&]) ?/g, '$1')
  .replace(/\b0(\.\d*[1-9])|(\d\.)0\b/g, '$1$2');

const tightened = (glsl) => glsl.replace(/\n\s+/g, '\n').replace(CODE, tightCode);

/** The names that a function could mean from outside itself: those in macros, at the top level, and of what is called. */
function outerNames(texts) {
  const outer = texts.flatMap((glsl) => [
    glsl.replace(FUNCTION, '').replace(/^struct[^}]*\}/gm, ''),
    ...(glsl.match(/^#.*|\w+(?=\()/gm) ?? []),
  ]);
  return new Set(outer.join(' ').match(NAME));
}

function withShortLocals(func, outer) {
  const locals = [...new Set(Array.from(func.matchAll(DECLARED), ([, name]) => name))].filter((name) => !outer.has(name));
  return func.replace(NAME, (name) => (locals.includes(name) ? `_${locals.indexOf(name).toString(36)}` : name));
}

/**
 * @param {Record<string, string>} files by name
 * @param {string[]} company every text that they may be compiled with, their own too
 */
export function minifyGlsl(files, company) {
  const outer = outerNames(company.map(withoutComments));
  const minified = (glsl) => tightened(withoutComments(glsl).replace(FUNCTION, (func) => withShortLocals(func, outer)));
  return Object.fromEntries(Object.entries(files).map(([name, glsl]) => [name, minified(glsl)]));
}
