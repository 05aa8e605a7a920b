// What the site's build gives the loader besides JavaScript.

declare module '*.html' {
  const text: string;
  export default text;
}

declare module '*.css' {
  const text: string;
  export default text;
}

declare module 'vitrine:parts' {
  /** Where the loader is. The build for bundlers does not ask. */
  export const OWN_URL: string | undefined;
  /** Where a bundler has put each file. Empty in the build that is for no bundler. */
  export function bundledUrls(): Record<string, string>;
  export const JAVA_WORKERS: string[];
}

declare module 'vitrine:shaders' {
  const files: Record<string, string>;
  export default files;
}

declare module 'vitrine:wasm-runtime' {
  export function load(source: BufferSource, options: { installImports: Function }): Promise<{ exports: import('./engine').EngineModule }>;
}
