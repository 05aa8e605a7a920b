package dev.vitrine.convert.codec;

import dev.vitrine.problem.Failure;

/** Words a decoder's complaint, since only its caller knows which file the bytes came from. */
@FunctionalInterface
public interface Damage {
  /** Takes an offset into the bytes that the decoder was given. */
  Failure at(int offset, String what);
}
