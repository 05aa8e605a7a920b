// `<effect-editor>`: CodeMirror for the page's effects. It is a download of its own, fetched on first use.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { lintKeymap, setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { hlsl } from './hlsl.js';

// The colours are the page's, and so follow the system's scheme.
const theme = EditorView.theme({
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'ui-monospace, monospace', lineHeight: '1.55' },
  '.cm-content': { padding: '8px 0', caretColor: 'var(--ink)' },
  '.cm-gutters': { border: 'none', backgroundColor: 'var(--surface)', color: 'var(--soft-ink)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '36px', paddingRight: '6px' },
  '.cm-line:has(.cm-lintRange-error, .cm-lintPoint-error)': { backgroundColor: 'color-mix(in srgb, var(--danger) 10%, transparent)' },
  '.cm-tooltip, .cm-panels': { border: '1px solid var(--line)', backgroundColor: 'var(--well)', color: 'var(--ink)' },
});

class EffectEditor extends HTMLElement {
  // Left to itself CodeMirror would put its styles in the shadow tree of the viewer that this is slotted into.
  #view = new EditorView({ root: document });

  connectedCallback() {
    this.append(this.#view.dom);
  }

  get value() {
    return this.#view.state.doc.toString();
  }

  /** Starts afresh, with nothing to undo, and tells nobody. */
  set value(text) {
    const extensions = [
      hlsl,
      theme,
      history(),
      lineNumbers(),
      bracketMatching(),
      indentOnInput(),
      // Tab is left to the page, so that the keyboard is never trapped here.
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': "The effect's source" }),
      EditorView.scrollMargins.of(() => ({ bottom: 64 })),
      EditorView.updateListener.of(({ docChanged }) => docChanged && this.dispatchEvent(new Event('change'))),
    ];
    this.#view.setState(EditorState.create({ doc: text, extensions }));
  }

  /**
   * Underlines the word at each problem's place.
   *
   * @param {import('../vitrine').EffectProblem[]} problems
   * @param {'error' | 'warning'} severity
   */
  mark(problems, severity) {
    const { state } = this.#view;
    const placed = problems.filter(({ line, library }) => line >= 1 && line <= state.doc.lines && !library);
    const diagnostics = placed.map(({ line, column, message }) => {
      const { from: start, to: end } = state.doc.line(line);
      const from = Math.min(start + Math.max(column - 1, 0), end);
      return { from, to: Math.max(state.wordAt(from)?.to ?? 0, Math.min(from + 1, end)), severity, message };
    });
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }
}

customElements.define('effect-editor', EffectEditor);
