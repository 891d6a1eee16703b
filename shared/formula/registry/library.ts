/** Code that is loaded only for the projects whose formulas call for it. */
export interface Library<T> {
  load(): Promise<void>;
  /** For the body of a function that lists the library under `needs`. */
  get(): T;
}

export function library<T>(importer: () => Promise<T>): Library<T> {
  let loaded: T | undefined;
  return {
    async load() {
      loaded ??= await importer();
    },
    get() {
      if (loaded === undefined) throw new Error('A formula ran before its libraries were loaded.');
      return loaded;
    },
  };
}
