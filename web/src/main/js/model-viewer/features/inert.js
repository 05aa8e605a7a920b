/**
 * The members that only make sense for three.js. A page may use them, and they change nothing.
 *
 * @param {import('../shared').Shared} Base
 */
export const Inert = (Base) => class extends Base {
  static dracoDecoderLocation = '';
  static ktx2TranscoderLocation = '';
  static meshoptDecoderLocation = '';
  static lottieLoaderLocation = '';
  static modelCacheSize = 5;

  registerEffectComposer() {
    console.warn('<model-viewer>: registerEffectComposer() has no effect, since Vitrine draws without three.js. The effect attribute takes a shader.');
  }

  unregisterEffectComposer() {}
};
