// The kinds of file that the build bundles with a page.

declare module '*.woff2' {
  /** Relative to the bundle. */
  const url: string;
  export default url;
}

/** Gathered into the page's `main.css`. */
declare module '*.css';
