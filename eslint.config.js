import js from '@eslint/js';
import globals from 'globals';

const MARKUP = 'Build elements with el(), so that users’ text stays text.';

export default [
  { ignores: ['**/target/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, L: 'readonly', Chart: 'readonly', jsyaml: 'readonly', JSZip: 'readonly' } },
    rules: {
      eqeqeq: 'error',
      'prefer-const': 'error',
      'no-eval': 'error',
      'no-restricted-syntax': [
        'error',
        { selector: 'AssignmentExpression[left.property.name=/^(inner|outer)HTML$/]', message: MARKUP },
        { selector: 'Property[key.name=/^(inner|outer)HTML$/]', message: MARKUP },
        { selector: 'CallExpression[callee.property.name="insertAdjacentHTML"]', message: MARKUP },
      ],
    },
  },
];
