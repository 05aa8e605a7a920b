package dev.vitrine.web.teavm;

import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.MethodHolder;
import org.teavm.model.emit.ProgramEmitter;

/** Runs inside TeaVM, and rewrites the three JOML methods that need a full JVM. */
public final class JomlTransformer implements ClassHolderTransformer {
  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (!type.getName().startsWith("org.joml.")) {
      return;
    }
    for (MethodHolder method : type.getMethods()) {
      switch (type.getName() + "#" + method.getName()) {
        case "org.joml.MemUtil#createInstance" ->
            replace(method, context).construct("org.joml.MemUtil$MemUtilNIO").returnValue();
        // It reads system properties; without it every option is off.
        case "org.joml.Options#<clinit>" -> replace(method, context).exit();
        case "org.joml.Math#fma" -> multiplyAdd(method, replace(method, context));
        default -> {}
      }
    }
  }

  private static ProgramEmitter replace(
      MethodHolder method, ClassHolderTransformerContext context) {
    return ProgramEmitter.create(method, context.getHierarchy());
  }

  private static void multiplyAdd(MethodHolder method, ProgramEmitter body) {
    var number = method.getResultType();
    body.var(1, number).mul(body.var(2, number)).add(body.var(3, number)).returnValue();
  }
}
