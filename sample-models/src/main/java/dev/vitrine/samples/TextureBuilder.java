package dev.vitrine.samples;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;

/** A texture. It gets a sampler of its own when one is first needed. */
public final class TextureBuilder extends Part<TextureBuilder> {
  public static final int NEAREST = 9728;
  public static final int LINEAR = 9729;
  public static final int LINEAR_MIPMAP_LINEAR = 9987;
  public static final int REPEAT = 10497;
  public static final int CLAMP_TO_EDGE = 33071;
  public static final int MIRRORED_REPEAT = 33648;

  private final ObjectNode root;
  private @Nullable Entry sampler;

  TextureBuilder(ObjectNode root) {
    super(root.withArray("textures"));
    this.root = root;
  }

  @Override
  TextureBuilder self() {
    return this;
  }

  public TextureBuilder nearest() {
    return filter(NEAREST, NEAREST);
  }

  public TextureBuilder filter(int magnification, int minification) {
    sampler().set("magFilter", magnification).set("minFilter", minification);
    return this;
  }

  public TextureBuilder wrap(int s, int t) {
    sampler().set("wrapS", s).set("wrapT", t);
    return this;
  }

  private Entry sampler() {
    if (sampler == null) {
      sampler = new Entry(root.withArray("samplers"));
      set("sampler", sampler);
    }
    return sampler;
  }
}
