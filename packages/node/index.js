// Map projections and coordinate transformations for SQLite: `load(db)`.
'use strict';

const fs = require('node:fs');
const path = require('node:path');

/** @returns {string} */
function loadablePath() {
  const platform = `${process.platform}-${process.arch}`;
  const name = process.platform === 'win32' ? 'proj.dll' : process.platform === 'darwin' ? 'proj.dylib' : 'proj.so';
  const file = path.join(__dirname, '..', '..', 'build', 'node', platform, name);
  if (!fs.existsSync(file)) {
    throw new Error(`sqlite-proj: this package has no library for ${platform}; install it from git, which builds one`);
  }
  return file;
}

/**
 * @param {import('./index').Database} db
 * @returns {void}
 */
function load(db) {
  if (typeof db?.loadExtension !== 'function') {
    throw new TypeError('sqlite-proj: load takes an open database with loadExtension, such as better-sqlite3 gives');
  }
  db.loadExtension(loadablePath());
}

module.exports = { load, loadablePath };
