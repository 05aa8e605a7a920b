package dev.vitrine.render.ibl;

import org.jspecify.annotations.Nullable;

/** The environments that a shader makes, with no picture to fetch. */
public enum Studio {
  SOFTBOXES,
  NEUTRAL_ROOM,
  LEGACY_ROOM;

  public static final String DEFAULT_NAME = "neutral";

  /** The part that holds the rooms' shader. */
  public static final String ROOMS = "rooms";

  /** Null for the address of a picture. */
  public static @Nullable Studio named(String name) {
    return switch (name) {
      case DEFAULT_NAME -> SOFTBOXES;
      case "room:neutral" -> NEUTRAL_ROOM;
      case "room:legacy" -> LEGACY_ROOM;
      default -> null;
    };
  }

  public boolean isRoom() {
    return this != SOFTBOXES;
  }
}
