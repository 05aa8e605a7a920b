package dev.vitrine.web.teavm;

import java.util.function.Consumer;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;

/**
 * Runs inside TeaVM, and rewrites what in its class library would keep a function for every class
 * of the program in the download.
 */
public final class ClassLibraryTransformer implements ClassHolderTransformer {
  /** Stands in for the test of each element's type in {@code System.arraycopy}. */
  public static final class ArrayElements {
    private ArrayElements() {}

    public static boolean fit(Class<?> type, Object element) {
      // TeaVM 0.16 fails if it never sees the call, and folds this away only after it has.
      boolean trusted = true;
      return trusted || type.isInstance(element);
    }
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    switch (type.getName()) {
      case "java.lang.System" -> rewrite(type, "isInstance", ClassLibraryTransformer::trust);
      case "java.util.AbstractCollection" -> rewrite(type, "equals", ClassLibraryTransformer::swap);
      case "java.util.AbstractList",
          "java.util.ArrayList",
          "java.util.AbstractSet",
          "java.util.AbstractMap" ->
          forbidComparing(type, context);
      default -> {}
    }
  }

  /**
   * One collection that is compared would keep {@code equals} for all that any collection holds.
   */
  private static void forbidComparing(ClassHolder type, ClassHolderTransformerContext context) {
    for (MethodHolder method : type.getMethods()) {
      if (method.getName().equals("equals") || method.getName().equals("hashCode")) {
        ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
        body.construct(
                UnsupportedOperationException.class, body.constant("A collection cannot be a key"))
            .raise();
      }
    }
  }

  private static void rewrite(ClassHolder type, String called, Consumer<InvokeInstruction> change) {
    for (MethodHolder method : type.getMethods()) {
      if (method.getProgram() == null) {
        continue;
      }
      for (BasicBlock block : method.getProgram().getBasicBlocks()) {
        for (Instruction instruction : block) {
          if (instruction instanceof InvokeInstruction call
              && call.getMethod().getName().equals(called)) {
            change.accept(call);
          }
        }
      }
    }
  }

  private static void trust(InvokeInstruction call) {
    call.setArguments(call.getInstance(), call.getArguments().get(0));
    call.setInstance(null);
    call.setType(InvocationType.SPECIAL);
    call.setMethod(
        new MethodReference(ArrayElements.class, "fit", Class.class, Object.class, boolean.class));
  }

  /** Asks what is looked for, as the JDK does, so that an element needs no {@code equals}. */
  private static void swap(InvokeInstruction call) {
    call.setArguments(call.getArguments().get(1), call.getArguments().get(0));
  }
}
