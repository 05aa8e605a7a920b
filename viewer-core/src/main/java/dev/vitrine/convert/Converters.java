package dev.vitrine.convert;

import dev.vitrine.convert.obj.Obj;
import dev.vitrine.convert.ply.Ply;
import dev.vitrine.convert.stl.Stl;
import dev.vitrine.convert.threemf.ThreeMf;
import dev.vitrine.format.Converter;
import dev.vitrine.format.MeshSignatures;
import dev.vitrine.image.raster.ImageCodec;
import java.util.Map;

/** The mesh formats' converters. They share most of their code, and so one part. */
public final class Converters {
  private Converters() {}

  /** By the titles of their signatures. */
  public static Map<String, Converter> all(ImageCodec codec) {
    return Map.of(
        MeshSignatures.THREE_MF.title(), new ThreeMf(codec),
        MeshSignatures.OBJ.title(), new Obj(codec),
        MeshSignatures.PLY.title(), new Ply(),
        MeshSignatures.STL.title(), new Stl());
  }
}
