/** Written in by the build: the files that are stored at once, those that wait for their first use, and a digest of them all. */
declare const SITE: { files: string[]; largeParts: string[]; version: string };
