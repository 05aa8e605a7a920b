import { startDownload } from 'vitrine:glb-download';
import { answerOf } from './remote-file.js';

/** @typedef {(file: Uint8Array) => void} OnFile */

/** @typedef {{ onBytes: (count: number) => void, onShape: OnFile, onWhole: OnFile, onFault: (code: string, what: string) => void }} Engine */

/** A download as GlbStream.java follows it. What happens before the engine is there to listen is kept for it. */
export class GlbStream {
  /** @type {Engine | undefined} */
  #engine;

  /** @type {((engine: Engine) => void)[]} */
  #untold = [];

  #untoldBytes = 0;
  #claimed;
  #download;

  /**
   * @param {Response} response
   * @param {import('./remote-file.js').RemoteFile} file
   * @param {AbortSignal} signal
   */
  constructor(response, file, signal) {
    this.#claimed = file.bytes;
    this.length = file.bytes.length;
    this.#download = startDownload(file.start, answerOf(response), file, {
      progressed: (count) => (this.#engine ? this.#engine.onBytes(count) : (this.#untoldBytes += count)),
      shape: () => this.#tell(({ onShape }) => onShape(this.#claimed)),
      whole: (length) => this.#tell(({ onWhole }) => onWhole(file.read(0, length))),
      failed: (code, what) => this.#tell(({ onFault }) => onFault(code, what)),
    });
    if (signal.aborted) this.#download.cancel();
    signal.addEventListener('abort', () => this.#download.cancel());
  }

  /** @type {(onBytes: Engine['onBytes'], onShape: OnFile, onWhole: OnFile, onFault: Engine['onFault']) => void} */
  listen(onBytes, onShape, onWhole, onFault) {
    this.#engine = { onBytes, onShape, onWhole, onFault };
    onBytes(this.#untoldBytes);
    this.#untold.splice(0).forEach((news) => this.#tell(news));
  }

  /** @type {(view: Uint8Array, then: OnFile) => void} */
  whenThere(view, then) {
    if (view.buffer === this.#claimed.buffer) this.#download.whenThere(view.byteOffset, view.byteOffset + view.length, () => then(view));
    else then(view);
  }

  /** @param {(engine: Engine) => void} news */
  #tell(news) {
    if (this.#engine) news(this.#engine);
    else this.#untold.push(news);
  }
}
