import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['**/target/', 'dist/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  { files: ['**/*.js'], languageOptions: { globals: { ...globals.browser, ...globals.worker } } },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
];
