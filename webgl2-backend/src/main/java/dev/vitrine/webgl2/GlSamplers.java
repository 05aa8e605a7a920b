package dev.vitrine.webgl2;

import dev.vitrine.gpu.Sampler;
import java.util.HashMap;
import java.util.Map;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** A context's sampler objects, made as they are first needed. */
final class GlSamplers {
  /** Beyond it the gain can hardly be seen, and phones pay for it. */
  private static final int ANISOTROPY = 8;

  private final Gl gl;
  private final int anisotropy;
  private final Map<Sampler, SamplerObject> objects = new HashMap<>();

  /** Keeps a JavaScript object in a Java collection without TeaVM wrapping it on every look-up. */
  private record SamplerObject(JSObject handle) {}

  GlSamplers(Gl gl) {
    this.gl = gl;
    // With anisotropic filtering, Mesa's software renderer blurs, and can take a minute for a
    // frame.
    this.anisotropy =
        gl.getExtension("EXT_texture_filter_anisotropic") == null || isLlvmpipe(gl)
            ? 1
            : Math.min(ANISOTROPY, gl.getParameter(Gl.MAX_TEXTURE_MAX_ANISOTROPY_EXT));
  }

  JSObject handleOf(Sampler sampler) {
    return objects.computeIfAbsent(sampler, this::create).handle();
  }

  private SamplerObject create(Sampler sampler) {
    JSObject handle = gl.createSampler();
    gl.samplerParameteri(handle, Gl.TEXTURE_MAG_FILTER, GlCodes.of(sampler.magnify(), null));
    gl.samplerParameteri(
        handle, Gl.TEXTURE_MIN_FILTER, GlCodes.of(sampler.minify(), sampler.mipmap()));
    gl.samplerParameteri(handle, Gl.TEXTURE_WRAP_S, GlCodes.of(sampler.wrapU()));
    gl.samplerParameteri(handle, Gl.TEXTURE_WRAP_T, GlCodes.of(sampler.wrapV()));
    if (sampler.comparesDepth()) {
      gl.samplerParameteri(handle, Gl.TEXTURE_COMPARE_MODE, Gl.COMPARE_REF_TO_TEXTURE);
    }
    if (sampler.anisotropic() && anisotropy > 1) {
      gl.samplerParameteri(handle, Gl.TEXTURE_MAX_ANISOTROPY_EXT, anisotropy);
    }
    return new SamplerObject(handle);
  }

  /**
   * Firefox names its renderer outright, and warns of the extension that the others need. WebKit
   * calls every one Apple's, but on Linux a desktop's GPU has more than four samples.
   */
  @JSBody(
      params = "gl",
      script =
          "var name = gl.getParameter(gl.RENDERER);"
              + " var info = name === 'WebKit WebGL' && gl.getExtension('WEBGL_debug_renderer_info');"
              + " if (info) name = gl.getParameter(info.UNMASKED_RENDERER_WEBGL);"
              + " return /llvmpipe/.test(name) || (/^Apple/.test(name) && /Linux/.test(navigator.platform) && gl.getParameter(gl.MAX_SAMPLES) <= 4);")
  private static native boolean isLlvmpipe(Gl gl);
}
