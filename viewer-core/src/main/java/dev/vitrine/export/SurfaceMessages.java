package dev.vitrine.export;

import dev.vitrine.asset.Surface;
import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.asset.TextureUse.UvTransform;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Sampler.Filter;
import dev.vitrine.gpu.Sampler.Wrap;
import dev.vitrine.part.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A surface as plain data, for a part or for the element's script. A choice is its ordinal, and
 * what is off is absent.
 */
public final class SurfaceMessages {
  private SurfaceMessages() {}

  public static Message describe(Surface surface) {
    Message features = new Message();
    surface.features().forEach(feature -> features.with(feature.name(), 1));
    Message values = new Message();
    surface
        .values()
        .forEach((value, numbers) -> values.with(value.name(), Bytes.ofFloats(numbers)));
    Message maps = new Message();
    surface.maps().forEach((map, use) -> maps.with(map.parameter(), describe(use)));
    Message described =
        new Message()
            .with("name", surface.name())
            .with("coverage", surface.coverage().ordinal())
            .with("features", features)
            .with("values", values)
            .with("maps", maps);
    return surface.doubleSided() ? described.with("doubleSided", 1) : described;
  }

  private static Message describe(TextureUse use) {
    Sampler sampler = use.sampler();
    Message described =
        new Message()
            .with("image", use.image())
            .with("texCoord", use.texCoord())
            .with("magnify", sampler.magnify().ordinal())
            .with("minify", sampler.minify().ordinal())
            .with("wrapU", sampler.wrapU().ordinal())
            .with("wrapV", sampler.wrapV().ordinal());
    if (sampler.mipmap() != null) {
      described.with("mipmap", sampler.mipmap().ordinal());
    }
    UvTransform uv = use.transform();
    if (uv != null) {
      float[] parts = {uv.offsetU(), uv.offsetV(), uv.rotation(), uv.scaleU(), uv.scaleV()};
      described.with("transform", Bytes.ofFloats(parts));
    }
    return described;
  }

  public static Surface surfaceIn(Message described) {
    Map<SurfaceValue, float[]> values = new LinkedHashMap<>();
    for (SurfaceValue value : SurfaceValue.values()) {
      if (described.child("values").has(value.name())) {
        values.put(value, floatsOf(described.child("values").bytes(value.name())));
      }
    }
    Map<SurfaceMap, TextureUse> maps = new LinkedHashMap<>();
    for (SurfaceMap map : SurfaceMap.values()) {
      if (described.child("maps").has(map.parameter())) {
        maps.put(map, textureUseIn(described.child("maps").child(map.parameter())));
      }
    }
    return surfaceIn(described, values, maps);
  }

  /** Reads only the name, the coverage, the sides and the features. */
  public static Surface surfaceIn(
      Message described, Map<SurfaceValue, float[]> values, Map<SurfaceMap, TextureUse> maps) {
    List<Feature> features = new ArrayList<>();
    for (Feature feature : Feature.values()) {
      if (described.child("features").has(feature.name())) {
        features.add(feature);
      }
    }
    return new Surface(
        described.text("name"),
        Surface.Coverage.values()[described.number("coverage")],
        described.has("doubleSided"),
        features,
        values,
        maps);
  }

  public static TextureUse textureUseIn(Message described) {
    Filter[] filters = Filter.values();
    Wrap[] wraps = Wrap.values();
    Sampler sampler =
        new Sampler(
            filters[described.number("magnify")],
            filters[described.number("minify")],
            described.has("mipmap") ? filters[described.number("mipmap")] : null,
            wraps[described.number("wrapU")],
            wraps[described.number("wrapV")],
            false);
    float[] uv = described.has("transform") ? floatsOf(described.bytes("transform")) : null;
    return new TextureUse(
        described.number("image"),
        sampler,
        described.number("texCoord"),
        uv == null ? null : new UvTransform(uv[0], uv[1], uv[2], uv[3], uv[4]));
  }

  static float[] floatsOf(Bytes bytes) {
    byte[] array = bytes.toArray();
    float[] floats = new float[array.length / Float.BYTES];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = ComponentType.FLOAT.readFloat(array, i * Float.BYTES, false);
    }
    return floats;
  }
}
