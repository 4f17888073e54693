/** An open database that loads an extension at once, as better-sqlite3's does. */
export interface Database {
  loadExtension(path: string): unknown;
}

/** Adds the extension's functions and tables to the database. */
export function load(db: Database): void;

/** The extension's file, for any other way of loading it. */
export function loadablePath(): string;
