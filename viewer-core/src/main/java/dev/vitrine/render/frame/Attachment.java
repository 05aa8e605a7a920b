package dev.vitrine.render.frame;

/** What passes hand to one another. */
public enum Attachment {
  /** The picture and its depth. A pass that writes it finds it open. */
  SCENE,
  /** The picture in linear light, as blending needs it. Only a frame that reads it has it so. */
  LINEAR_LIGHT,
  /** A mipmapped copy of the picture so far. */
  BACKDROP,
  /** The depths of the nearest see-through surfaces at each pixel. */
  LAYER_DEPTHS,
  /** The lights' depths, which surfaces read if it is written. */
  SHADOW_MAP,
  /** The depth and the normals of the nearest solid surfaces. */
  G_BUFFER,
  /** How much of the environment they see, which surfaces read if it is written. */
  OCCLUSION,
  /** Where the creases and outlines are. */
  EDGES
}
