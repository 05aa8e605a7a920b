package dev.vitrine.problem;

/** The stable codes of error and warning events. docs/errors.md lists each with its remedy. */
public enum ProblemCode {
  // Getting the file
  NOT_FOUND("not-found"),
  ACCESS_DENIED("access-denied"),
  HTTP_ERROR("http-error"),
  CROSS_ORIGIN("cross-origin"),
  MIXED_CONTENT("mixed-content"),
  NETWORK_FAILED("network-failed"),
  DOWNLOAD_STALLED("download-stalled"),
  BAD_URL("bad-url"),
  FILE_UNREADABLE("file-unreadable"),
  FILE_TOO_LARGE("file-too-large"),
  ARCHIVE_DAMAGED("archive-damaged"),
  ARCHIVE_UNSUPPORTED("archive-unsupported"),
  NO_MODEL("no-model"),
  NOT_A_MODEL("not-a-model"),
  MISSING_FILE("missing-file"),
  REMOTE_BLOCKED("remote-blocked"),
  PATH_GUESSED("path-guessed"),
  ENCODING_GUESSED("encoding-guessed"),

  // Reading the model
  INVALID_MODEL("invalid-model"),
  INVALID_JSON("invalid-json"),
  CUT_SHORT("cut-short"),
  UNSUPPORTED_VERSION("unsupported-version"),
  UNSUPPORTED_EXTENSION("unsupported-extension"),
  MODEL_TOO_LARGE("model-too-large"),
  NOTHING_TO_DRAW("nothing-to-draw"),
  DAMAGED_COMPRESSION("damaged-compression"),
  DECODER_UNAVAILABLE("decoder-unavailable"),
  EXTENSION_IGNORED("extension-ignored"),
  MODEL_REPAIRED("model-repaired"),
  IMAGE_MISSING("image-missing"),
  TANGENTS_FAILED("tangents-failed"),

  // Images
  IMAGE_UNREADABLE("image-unreadable"),
  IMAGE_TOO_LARGE("image-too-large"),
  IMAGE_SCALED("image-scaled"),

  // Drawing
  NO_WEBGL2("no-webgl2"),
  SHADER_FAILED("shader-failed"),
  GPU_LIMIT("gpu-limit"),
  CONTEXT_LOST("context-lost"),
  ENVIRONMENT_FAILED("environment-failed"),
  PATH_TRACING_UNAVAILABLE("path-tracing-unavailable"),

  // Effects
  EFFECT_INVALID("effect-invalid"),
  EFFECT_UNSUPPORTED("effect-unsupported"),
  EFFECT_OPTIONS("effect-options"),
  EFFECT_IGNORED("effect-ignored"),

  // The viewer itself
  ENGINE_UNAVAILABLE("engine-unavailable"),
  INTERNAL("internal");

  private final String id;

  ProblemCode(String id) {
    this.id = id;
  }

  /** The code of an id that has crossed from a script; {@link #INTERNAL} if there is none. */
  public static ProblemCode withId(String id) {
    for (ProblemCode code : values()) {
      if (code.id.equals(id)) {
        return code;
      }
    }
    return INTERNAL;
  }

  public String id() {
    return id;
  }
}
