/** Written in by the build: every file of the page, and a digest of their content. */
declare const SITE: { files: string[]; version: string };
