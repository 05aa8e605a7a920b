package dev.vitrine.web.teavm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.model.AccessLevel;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.FieldHolder;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;

/**
 * Runs inside TeaVM, which cannot tell the engine's few keys from its many other records, and so
 * would ship two long methods for each. A record gets one short one, and inherits the two from
 * {@link ComparedRecord} with the same meaning. Parts, whose size matters less, are left alone.
 */
public final class RecordTransformer implements ClassHolderTransformer {
  private static final String ENGINE = "dev.vitrine.web.EngineExports";
  private static final String RECORD = Record.class.getName();
  private static final MethodDescriptor EQUALS =
      new MethodDescriptor("equals", Object.class, boolean.class);
  private static final MethodDescriptor HASH_CODE = new MethodDescriptor("hashCode", int.class);

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (!ENGINE.equals(context.getEntryPoint())) {
      return;
    }
    if (type.getName().equals(RECORD)) {
      type.setParent(ComparedRecord.class.getName());
      removeComparison(type);
    } else if (RECORD.equals(type.getParent())
        && isImplicit(type.getMethod(EQUALS))
        && isImplicit(type.getMethod(HASH_CODE))
        && holdsOnlyJava(type, context)) {
      removeComparison(type);
      addComponents(type, context);
    }
  }

  private static void removeComparison(ClassHolder type) {
    type.getMethods().stream()
        .filter(method -> List.of(EQUALS, HASH_CODE).contains(method.getDescriptor()))
        .toList()
        .forEach(type::removeMethod);
  }

  /**
   * The Java compiler marks those that it writes as final, which no record's source has cause to.
   */
  private static boolean isImplicit(@Nullable MethodHolder method) {
    return method != null && method.hasModifier(ElementModifier.FINAL);
  }

  /** A script's object is no Java object on Wasm, and cannot go into an array of them. */
  private static boolean holdsOnlyJava(ClassHolder type, ClassHolderTransformerContext context) {
    ValueType script = ValueType.parse(JSObject.class);
    return type.getFields().stream()
        .noneMatch(field -> context.getHierarchy().isSuperType(script, field.getType(), false));
  }

  private static void addComponents(ClassHolder type, ClassHolderTransformerContext context) {
    List<FieldHolder> fields =
        type.getFields().stream()
            .filter(field -> !field.hasModifier(ElementModifier.STATIC))
            .toList();
    MethodHolder method = new MethodHolder("components", ValueType.parse(Object[].class));
    method.setLevel(AccessLevel.PROTECTED);
    type.addMethod(method);
    ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
    ValueEmitter self = body.var(0, type);
    ValueEmitter components = body.constructArray(Object.class, fields.size());
    for (int i = 0; i < fields.size(); i++) {
      ValueEmitter value = self.getField(fields.get(i).getName(), fields.get(i).getType());
      components.setElement(
          i, value.getType() instanceof ValueType.Primitive ? value.box() : value);
    }
    components.returnValue();
  }
}
