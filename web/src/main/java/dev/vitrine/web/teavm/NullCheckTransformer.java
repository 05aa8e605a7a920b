package dev.vitrine.web.teavm;

import java.util.List;
import org.teavm.interop.Unmanaged;
import org.teavm.model.AnnotationHolder;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;

/**
 * Runs inside TeaVM, and leaves null checks out of the code that sees only a checked asset, where
 * NullAway has done their work. Whatever reads a file or talks to the page keeps them, so that a
 * fault there is an error message and no trap. Checks of bounds and casts stay everywhere.
 */
public final class NullCheckTransformer implements ClassHolderTransformer {
  private static final List<String> TRUSTED =
      List.of(
          "java.util.",
          "org.joml.",
          "dev.vitrine.animation.",
          "dev.vitrine.asset.",
          "dev.vitrine.camera.",
          "dev.vitrine.gpu.",
          "dev.vitrine.inspect.",
          "dev.vitrine.material.",
          "dev.vitrine.render.",
          "dev.vitrine.scene.",
          "dev.vitrine.viewer.",
          "dev.vitrine.webgl2.");

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    // On WebAssembly GC that is all that this annotation does.
    if (TRUSTED.stream().anyMatch(type.getName()::startsWith)) {
      type.getAnnotations().add(new AnnotationHolder(Unmanaged.class.getName()));
    }
  }
}
