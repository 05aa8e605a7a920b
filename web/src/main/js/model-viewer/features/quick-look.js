/**
 * model-viewer's way to the USDZ that Quick Look is given.
 *
 * @param {import('../shared').Shared} Base
 */
export const QuickLook = (Base) => class extends Base {
  async prepareUSDZ() {
    await this.whenSettled();
    return URL.createObjectURL(await this.toUSDZ());
  }
};
