package dev.vitrine.usdz;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.image.EncodedImage;
import dev.vitrine.image.ImageSize;
import dev.vitrine.image.raster.ImageCodec;
import dev.vitrine.image.raster.Png;
import dev.vitrine.image.raster.Raster;
import dev.vitrine.part.SideFiles;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Makes the PNG and JPEG files of a USDZ, one after another so that few are decoded at a time.
 *
 * @param supply the other end of an {@link ImageSupply}
 */
record TextureBaker(SideFiles supply, ImageCodec codec, int maxTextureSize) {
  private record File(String extension, Bytes content) {}

  /** The path of each texture. One that the viewer could not read either has none. */
  Task<Map<TextureRecipe, String>> bake(Collection<TextureRecipe> recipes, UsdzArchive archive) {
    Task<Map<TextureRecipe, String>> all = Task.of(new HashMap<>());
    for (TextureRecipe recipe : recipes) {
      all =
          all.then(
              paths ->
                  bake(recipe)
                      .map(
                          file -> {
                            paths.put(
                                recipe, archive.add("textures", file.extension, file.content));
                            return paths;
                          })
                      .recover(
                          failure ->
                              isImageFault(failure) ? Task.of(paths) : Task.failed(failure)));
    }
    return all;
  }

  private Task<File> bake(TextureRecipe recipe) {
    if (recipe instanceof TextureRecipe.Copy copy) {
      return withImage(copy.image(), ImageSupply.FILE, image -> copy(copy.image(), image));
    }
    List<Task<Raster>> sources = new ArrayList<>();
    for (int index : recipe.images()) {
      sources.add(withImage(index, ImageSupply.FILE, image -> decode(index, image)));
    }
    return Task.all(sources).map(TextureBaker::atOneSize).map(recipe::bake).then(this::asPng);
  }

  private Task<File> copy(int index, EncodedImage image) {
    boolean png = image.mediaType().equals("image/png");
    boolean allowed = png || image.mediaType().equals("image/jpeg");
    return allowed && image.size().longestSide() <= maxTextureSize
        ? Task.of(new File(png ? "png" : "jpg", Bytes.join(image.parts())))
        : decode(index, image).then(this::asPng);
  }

  /** Tries an image, and then each of its fallbacks. */
  private <T> Task<T> withImage(int index, char request, Function<EncodedImage, Task<T>> use) {
    return ask(request, index)
        .then(
            file ->
                Task.attempt(() -> use.apply(EncodedImage.read("#" + index, file)))
                    .recover(
                        failure ->
                            file.length() > 0 && isImageFault(failure)
                                ? withImage(index, ImageSupply.FALLBACK, use)
                                : Task.failed(failure)));
  }

  private Task<Raster> decode(int index, EncodedImage image) {
    int side = ImageSupply.rewrittenSide(maxTextureSize);
    if (image.ktx2() != null) {
      ImageSize level = image.size().halved(image.size().halvingsTo(side));
      return ask(ImageSupply.TEXELS, index).map(rgba -> new Raster(level, rgba.toArray()));
    }
    ImageSize wanted = image.size().within(side);
    return codec.decode(image, wanted).map(raster -> raster.resized(wanted));
  }

  private Task<Bytes> ask(char request, int image) {
    return supply.read(String.valueOf(request) + image);
  }

  private Task<File> asPng(Raster raster) {
    return Png.encode(raster, codec).map(png -> new File("png", png));
  }

  private static List<Raster> atOneSize(List<Raster> rasters) {
    ImageSize largest = rasters.get(0).size();
    for (Raster raster : rasters) {
      largest = raster.size().longestSide() > largest.longestSide() ? raster.size() : largest;
    }
    List<Raster> resized = new ArrayList<>();
    for (Raster raster : rasters) {
      resized.add(raster.resized(largest));
    }
    return resized;
  }

  private static boolean isImageFault(Failure failure) {
    ProblemCode code = failure.problem().code();
    return code == ProblemCode.IMAGE_UNREADABLE || code == ProblemCode.IMAGE_TOO_LARGE;
  }
}
