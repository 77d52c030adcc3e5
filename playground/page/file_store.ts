import { showNotice } from "./notices.ts";

const STORE = "files";

/** The visitor's fonts and images. The browser keeps them, as it keeps the spec that names them. */
export class FileStore {
  /** A new list after each change. */
  all: File[] = [];

  /** Reads the files of earlier visits. */
  async open(): Promise<void> {
    this.all = await transact("readonly", (store) => store.getAll()).catch(() => []);
  }

  /** Adds a file, in place of any of its name. */
  async add(file: File): Promise<void> {
    this.all = [...this.all.filter(({ name }) => name !== file.name), file];
    await transact("readwrite", (store) => store.put(file, file.name)).catch(() => {
      const message = `This browser does not keep ${file.name}. Add it again on your next visit.`;
      showNotice("storage", "warn", message);
    });
  }

  /** Forgets a file. */
  async remove(file: File): Promise<void> {
    this.all = this.all.filter(({ name }) => name !== file.name);
    await transact("readwrite", (store) => store.delete(file.name)).catch(() => {});
  }
}

function transact<T>(
  mode: IDBTransactionMode,
  ask: (store: IDBObjectStore) => IDBRequest<T>,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("lcdgen");
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = reject;
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(STORE, mode);
      const request = ask(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = reject;
      opening.result.close();
    };
  });
}
