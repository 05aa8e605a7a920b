package dev.vitrine.convert.splat;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.write.Texture;
import dev.vitrine.format.Converter;
import dev.vitrine.json.JsonFile;
import dev.vitrine.json.JsonParser;
import dev.vitrine.problem.Warnings;
import dev.vitrine.vfs.ModelFiles;
import java.util.ArrayList;
import java.util.List;

/** PlayCanvas's SOG, versions 1 and 2. Its model file is the meta.json, in a zip or not. */
public record Sog(JsonParser parser, Scheduler scheduler) implements Converter {
  @Override
  public Task<Result> toGlb(ModelFiles files, Warnings warnings) {
    Faults faults = new Faults(files.name());
    return JsonFile.read(
            files.name(), files.content(), parser, warnings, scheduler, new Cancellation())
        .then(json -> read(new SogMeta(json, faults), files, faults, warnings))
        .map(splats -> SplatWriter.write("SOG", splats, Axes.OF_TRAINING, faults, warnings));
  }

  private static Task<Splats> read(
      SogMeta meta, ModelFiles files, Faults faults, Warnings warnings) {
    List<Task<Bytes>> images = new ArrayList<>();
    meta.imageNames().forEach(name -> images.add(files.read(Texture.uriOf(name))));
    return Task.all(images).map(all -> new SogImages(meta, all, faults).read(warnings));
  }
}
