/** DownloadExports. */
declare module 'vitrine:glb-download' {
  /** The status of a response, and each header or an empty text. */
  export interface Answer {
    status: number;
    get(name: string): string;
  }

  export interface News {
    progressed(bytes: number): void;
    shape(): void;
    whole(length: number): void;
    failed(code: string, what: string): void;
  }

  export interface Download {
    whenThere(start: number, end: number, action: () => void): void;
    cancel(): void;
  }

  export function claimedLength(start: Uint8Array): number;
  export function startDownload(start: Uint8Array, first: Answer, remote: object, news: News): Download;
}
