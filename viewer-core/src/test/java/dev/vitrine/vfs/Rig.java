package dev.vitrine.vfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.ManualScheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.format.TestFormats;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.Problem;
import dev.vitrine.problem.ProblemCode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A file system on the JVM, and a record of all that one load told. */
final class Rig {
  static final byte[] GLB = bytes("glTF\2\0\0\0 and the rest of the model");
  static final byte[] GLTF = bytes("{\"asset\":{\"version\":\"2.0\"}}");

  final ScriptedNetwork network = new ScriptedNetwork();
  final JvmPlatform jvm = new JvmPlatform();
  final VirtualFileSystem vfs =
      new VirtualFileSystem(
          TestFormats.builtIn(new ManualScheduler()).signatures(),
          new Platform(network, jvm, jvm, new ManualScheduler()));
  final List<Problem> warnings = new ArrayList<>();
  final List<Double> progress = new ArrayList<>();
  final Cancellation cancellation = new Cancellation();
  final Transfer transfer = transfer(false, false);

  Transfer transfer(boolean withCredentials, boolean remoteAllowed) {
    return new Transfer(
        (code, message) -> warnings.add(new Problem(code, message)),
        progress::add,
        cancellation,
        withCredentials,
        remoteAllowed);
  }

  Task<ModelCatalog> shelve(LocalFile... files) {
    return vfs.openFiles(List.of(files), transfer);
  }

  Task<ModelFiles> drop(LocalFile... files) {
    return shelve(files).then(this::likeliest);
  }

  Task<ModelFiles> link(String url) {
    return vfs.openUrl(url, transfer).then(this::likeliest);
  }

  private Task<ModelFiles> likeliest(ModelCatalog catalog) {
    return catalog.open(catalog.models().get(0), transfer);
  }

  static LocalFile file(String path, byte[] content) {
    return LocalFile.of(path, Bytes.of(content));
  }

  /** A file whose content is its own path. */
  static LocalFile file(String path) {
    return file(path, path.getBytes(StandardCharsets.UTF_8));
  }

  static byte[] bytes(String latin1) {
    return latin1.getBytes(StandardCharsets.ISO_8859_1);
  }

  static String text(Task<Bytes> content) {
    return new String(content.result().toArray(), StandardCharsets.UTF_8);
  }

  static void assertFails(Task<?> task, ProblemCode code, String... words) {
    Failure failure = catchThrowableOfType(Failure.class, task::result);
    assertThat(failure).as("a failure").isNotNull();
    assertThat(failure.getMessage()).contains(words);
    assertThat(failure.problem().code()).isEqualTo(code);
  }
}
