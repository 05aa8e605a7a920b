package dev.vitrine.convert;

import dev.vitrine.async.Scheduler;
import dev.vitrine.convert.obj.Obj;
import dev.vitrine.convert.ply.Ply;
import dev.vitrine.convert.splat.Sog;
import dev.vitrine.convert.splat.SplatRows;
import dev.vitrine.convert.splat.Spz;
import dev.vitrine.convert.stl.Stl;
import dev.vitrine.convert.threemf.ThreeMf;
import dev.vitrine.format.Converter;
import dev.vitrine.format.MeshSignatures;
import dev.vitrine.format.SplatSignatures;
import dev.vitrine.image.raster.ImageCodec;
import dev.vitrine.json.JsonParser;
import java.util.Map;

/** The converters of meshes and of splats. They share most of their code, and so one part. */
public final class Converters {
  private Converters() {}

  /** By the titles of their signatures. */
  public static Map<String, Converter> all(
      ImageCodec codec, JsonParser parser, Scheduler scheduler) {
    return Map.of(
        MeshSignatures.THREE_MF.title(), new ThreeMf(codec),
        MeshSignatures.OBJ.title(), new Obj(codec),
        MeshSignatures.PLY.title(), new Ply(),
        MeshSignatures.STL.title(), new Stl(),
        SplatSignatures.SOG.title(), new Sog(parser, scheduler),
        SplatSignatures.SPZ.title(), new Spz(),
        SplatSignatures.SPLAT.title(), new SplatRows());
  }
}
