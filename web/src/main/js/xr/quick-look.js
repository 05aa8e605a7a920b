// Quick Look on iOS, which takes over a link to a USDZ file.

/** Quick Look reads a blob after the click, and does not say when it is through. */
const BLOB_LIFE_MILLISECONDS = 60_000;

/** One element's link to Quick Look. */
export class QuickLook {
  #link = Object.assign(document.createElement('a'), { rel: 'ar', hidden: true });
  #shell;

  /** @param {import('../element/shell.js').Shell} shell */
  constructor(shell) {
    this.#shell = shell;
    // Safari opens Quick Look only for a link whose one child is an image, and reports a banner's tap only to one in the document.
    this.#link.append(document.createElement('img'));
    this.#link.addEventListener('click', (event) => event.stopPropagation());
    this.#link.addEventListener('message', (event) => {
      if (/** @type {MessageEvent} */ (event).data === '_apple_ar_quicklook_button_tapped') shell.announce('quick-look-button-tapped', {});
    });
    shell.frame.append(this.#link);
  }

  /** @param {string} address */
  openFile(address) {
    const url = this.#resolve(address);
    if (!url || !/^(https?|blob|data):$/.test(url.protocol)) throw new Error('ios-src must be the http or https address of a USDZ file.');
    this.#link.removeAttribute('download');
    this.#open(url);
  }

  /**
   * The fragment of `src` is passed on, since that is where a page describes Quick Look's banner.
   *
   * @param {Blob} usdz
   */
  openBlob(usdz) {
    const address = URL.createObjectURL(usdz);
    setTimeout(() => URL.revokeObjectURL(address), BLOB_LIFE_MILLISECONDS);
    this.#link.download = 'model.usdz';
    this.#open(new URL(address + (this.#resolve(this.#shell.element.getAttribute('src') ?? '')?.hash ?? '')));
  }

  /** @param {string} address */
  #resolve(address) {
    const { baseURI } = this.#shell.element;
    return URL.canParse(address, baseURI) ? new URL(address, baseURI) : null;
  }

  /** @param {URL} url */
  #open(url) {
    if (this.#shell.element.getAttribute('ar-scale') === 'fixed') url.hash += `${url.hash ? '&' : ''}allowsContentScaling=0`;
    this.#link.href = url.href;
    this.#link.click();
  }
}
