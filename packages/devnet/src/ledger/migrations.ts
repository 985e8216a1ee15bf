// The ledger's file format. A file's `user_version` counts the steps that it has been through.
// A step that has been released never changes: a new format is one more step at the end.

/** `jvxL`, in the file's header, tells a ledger from any other SQLite file. */
export const applicationId = 0x6a76784c;

export const migrations: readonly string[] = [
  `CREATE TABLE entries (
     position INTEGER PRIMARY KEY,
     root TEXT NOT NULL UNIQUE,
     body BLOB NOT NULL
   ) STRICT;

   CREATE TABLE resources (
     position INTEGER PRIMARY KEY,
     id TEXT NOT NULL UNIQUE,
     kind TEXT NOT NULL,
     owner TEXT NOT NULL,
     ephemeral INTEGER NOT NULL,
     commitment INTEGER REFERENCES entries,
     nullifier INTEGER REFERENCES entries,
     jam BLOB NOT NULL
   ) STRICT;
   CREATE INDEX unspent ON resources (position, kind, owner) WHERE nullifier IS NULL;

   CREATE TABLE blocks (
     height INTEGER PRIMARY KEY,
     time INTEGER NOT NULL,
     last_entry INTEGER NOT NULL
   ) STRICT;
   CREATE INDEX blocks_by_entry ON blocks (last_entry);

   CREATE TABLE blobs (hash TEXT PRIMARY KEY, bytes BLOB NOT NULL) STRICT;

   CREATE TABLE intents (
     position INTEGER PRIMARY KEY,
     id TEXT NOT NULL UNIQUE,
     delta TEXT NOT NULL,
     body BLOB NOT NULL
   ) STRICT;
   CREATE TABLE intent_tags (
     intent TEXT NOT NULL REFERENCES intents (id) ON DELETE CASCADE,
     tag TEXT NOT NULL,
     PRIMARY KEY (intent, tag)
   ) STRICT;
   CREATE INDEX intents_by_tag ON intent_tags (tag);

   CREATE TABLE slots (id TEXT PRIMARY KEY, name TEXT NOT NULL, value BLOB) STRICT;`,

  // History by resource, and counts that need no scan. Triggers keep the counts, so that they stay
  // right while a node of an earlier release still has the file open.
  `CREATE INDEX by_commitment ON resources (commitment, kind, owner) WHERE commitment IS NOT NULL;
   CREATE INDEX by_nullifier ON resources (nullifier, kind, owner) WHERE nullifier IS NOT NULL;

   CREATE TABLE kinds (
     example INTEGER PRIMARY KEY,
     kind TEXT NOT NULL UNIQUE,
     logic TEXT,
     created INTEGER NOT NULL,
     unspent INTEGER NOT NULL
   ) STRICT;
   INSERT INTO kinds
     SELECT min(position), kind, NULL,
            sum(NOT ephemeral), sum(NOT ephemeral AND nullifier IS NULL)
     FROM resources GROUP BY kind;

   CREATE TRIGGER count_created AFTER INSERT ON resources BEGIN
     INSERT INTO kinds VALUES (new.position, new.kind, NULL, NOT new.ephemeral, NOT new.ephemeral)
     ON CONFLICT (kind) DO UPDATE
     SET created = created + excluded.created, unspent = unspent + excluded.unspent;
   END;
   CREATE TRIGGER count_consumed AFTER UPDATE OF nullifier ON resources WHEN NOT new.ephemeral BEGIN
     UPDATE kinds SET unspent = unspent - 1 WHERE kind = new.kind;
   END;`,

  // Intents that expire.
  `ALTER TABLE intents ADD COLUMN expires INTEGER;
   CREATE INDEX intents_by_expiry ON intents (expires) WHERE expires IS NOT NULL;`,
];
