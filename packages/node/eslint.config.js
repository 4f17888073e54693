'use strict';

module.exports = [
  require('@eslint/js').configs.recommended,
  { files: ['**/*.js'], languageOptions: { sourceType: 'commonjs', globals: require('globals').node } },
  ...require('typescript-eslint').configs.recommended.map((config) => ({ ...config, files: ['**/*.ts', '**/*.mts'] })),
];
