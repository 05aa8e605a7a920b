// Colours and indents HLSL and the metatags of an effect. It knows GLSL's words too, for the passes that use it.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { tags } from '@lezer/highlight';

const KEYWORDS = new Set(
  `break case cbuffer centroid column_major const continue default discard do else flat for highp if in inline inout layout linear
  nointerpolation out packoffset register return row_major static struct switch typedef uniform while`.split(/\s+/),
);
const TYPE = /^(void|(bool|u?int|half|float|double)([1-4](x[1-4])?)?|vector|matrix|[biu]?vec[2-4]|mat[2-4]|Texture\w+|[Ss]ampler\w*)$/;

/** A metatag, or an attribute such as `[unroll]`. What follows a name or a bracket directly is an index. */
const METATAG = /^\[[A-Za-z_][^\]]*\]/;

/** @type {import('@codemirror/language').StreamParser<{ inComment: boolean, depth: number }>} */
const parser = {
  startState: () => ({ inComment: false, depth: 0 }),

  token(stream, state) {
    if (state.inComment || stream.match('/*')) {
      state.inComment = !stream.match(/^.*?\*\//);
      if (state.inComment) stream.skipToEnd();
      return 'comment';
    }
    if (stream.eatSpace()) return null;
    if (stream.match(/^\/\/.*/)) return 'comment';
    if (stream.match(/^#\s*\w+/)) return 'keyword';
    if (stream.match(/^"[^"]*"?/)) return 'string';
    if (!/[\w\])]/.test(stream.string.charAt(stream.pos - 1)) && stream.match(METATAG)) return 'meta';
    if (stream.match(/^(0x[\da-f]+|(\d+\.?\d*|\.\d+)(e[+-]?\d+)?)[fhlu]?/i)) return 'number';
    if (stream.match(/^\w+/)) return kindOfWord(stream.current(), stream.peek() === '(');
    const sign = stream.next();
    state.depth += sign === '{' ? 1 : sign === '}' ? -1 : 0;
    return null;
  },

  indent: ({ depth }, line, { unit }) => Math.max(0, depth - (line.startsWith('}') ? 1 : 0)) * unit,
  languageData: { commentTokens: { line: '//', block: { open: '/*', close: '*/' } }, indentOnInput: /^\s*[{}]$/ },
};

/** @type {(word: string, called: boolean) => string | null} */
function kindOfWord(word, called) {
  if (KEYWORDS.has(word)) return 'keyword';
  if (TYPE.test(word)) return 'typeName';
  if (word === 'true' || word === 'false') return 'bool';
  return called ? 'variableName.function' : null;
}

const colours = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--soft-ink)', fontStyle: 'italic' },
  { tag: tags.keyword, color: 'var(--keyword)' },
  { tag: tags.typeName, color: 'var(--type)' },
  { tag: tags.function(tags.variableName), color: 'var(--call)' },
  { tag: tags.literal, color: 'var(--literal)' },
  { tag: tags.meta, color: 'var(--metatag)', fontWeight: '600' },
]);

export const hlsl = [StreamLanguage.define(parser), syntaxHighlighting(colours)];
