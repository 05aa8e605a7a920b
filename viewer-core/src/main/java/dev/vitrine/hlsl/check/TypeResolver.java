package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.syntax.Declaration;
import dev.vitrine.hlsl.syntax.Declarator;
import dev.vitrine.hlsl.syntax.Expression;
import dev.vitrine.hlsl.syntax.TypeSyntax;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.type.ArrayType;
import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Slot;
import dev.vitrine.hlsl.type.StructType;
import dev.vitrine.hlsl.type.TextureType;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Turns types as they are written into types, declaring the structs among them. */
final class TypeResolver {
  /** As many floats as a constant buffer holds. */
  private static final int MOST_COMPONENTS = 16_384;

  private static final int DEEPEST = 8;

  private final Scopes scopes;
  private final Folder folder;
  private final Function<Expression, Expr> expressions;
  private final BiConsumer<StructType, List<Declaration.Routine>> methods;

  TypeResolver(
      Scopes scopes,
      Folder folder,
      Function<Expression, Expr> expressions,
      BiConsumer<StructType, List<Declaration.Routine>> methods) {
    this.scopes = scopes;
    this.folder = folder;
    this.expressions = expressions;
    this.methods = methods;
  }

  Type resolve(TypeSyntax syntax) {
    if (syntax instanceof TypeSyntax.Struct struct) {
      return struct(struct);
    }
    TypeSyntax.Named named = (TypeSyntax.Named) syntax;
    Type type = scopes.type(named.name(), named.position());
    return named.element() == null ? type : specialized(type, resolve(named.element()), named);
  }

  private Type specialized(Type type, Type element, TypeSyntax.Named syntax) {
    List<Expression> sizes = syntax.sizes();
    if (element instanceof Numeric numeric && !numeric.isMatrix()) {
      if (type instanceof TextureType texture && sizes.isEmpty() && numeric.base() != Base.BOOL) {
        return new TextureType(texture.shape(), numeric, texture.combined(), texture.oneRow());
      }
      if (syntax.name().equals("vector") && numeric.size() == 1 && sizes.size() == 1) {
        return Numeric.vector(numeric.base(), side(sizes.get(0)));
      }
      if (syntax.name().equals("matrix") && numeric.size() == 1 && sizes.size() == 2) {
        return Numeric.matrix(numeric.base(), side(sizes.get(0)), side(sizes.get(1)));
      }
    }
    throw syntax
        .position()
        .error(
            "Angle brackets go as in vector<float, 3>, matrix<float, 2, 3> and Texture2D<float4>.");
  }

  private int side(Expression size) {
    int value = folder.integer(expressions.apply(size), "A size", size.position());
    if (value < 1 || value > 4) {
      throw size.position().error("A vector or matrix has sizes from 1 to 4, not " + value + ".");
    }
    return value;
  }

  /** The type as an array, if there are dimensions. The first of them is the outermost. */
  Type withDimensions(Type element, List<Expression> dimensions) {
    Type type = element;
    for (int i = dimensions.size() - 1; i >= 0; i--) {
      Position at = dimensions.get(i).position();
      type =
          array(
              type,
              folder.integer(expressions.apply(dimensions.get(i)), "An array's length", at),
              at);
    }
    return type;
  }

  static ArrayType array(Type element, int length, Position at) {
    requireData(element, "An array", at);
    if (element.resources() > 0) {
      throw at.error("An array cannot hold " + element + ", which has textures or samplers in it.");
    }
    if (length < 1) {
      throw at.error("An array's length must be at least 1, not " + length + ".");
    }
    requireBounds((long) element.leaves() * length, element.depth() + 1, at);
    return new ArrayType(element, length);
  }

  static void requireData(Type type, String holder, Position at) {
    if (!type.isData()) {
      String advice = type.isResource() ? " Pass textures and samplers one by one." : "";
      throw at.error(holder + " cannot hold " + type + "." + advice);
    }
  }

  static Slot slot(String name, Declaration.Variables variables, Declarator declarator, Type type) {
    return new Slot(
        name, type, variables.modifiers(), declarator.semantic(), declarator.position());
  }

  private StructType struct(TypeSyntax.Struct syntax) {
    Map<String, Slot> fields = new LinkedHashMap<>();
    long size = 0;
    for (Declaration.Variables member : syntax.members()) {
      Type element = resolve(member.type());
      for (Declarator declarator : member.declarators()) {
        Position at = declarator.position();
        Type type = withDimensions(element, declarator.dimensions());
        if (!type.isResource()) {
          requireData(type, "A struct", at);
        }
        size += type.leaves();
        requireBounds(size, type.depth() + 1, at);
        if (declarator.initializer() != null || member.modifiers().contains("static")) {
          throw at.error("A field cannot be static or have an initial value.");
        }
        if (fields.put(declarator.name(), slot(declarator.name(), member, declarator, type))
            != null) {
          throw Scopes.declaredTwice(declarator.name(), at);
        }
      }
    }
    String name = scopes.qualified(syntax.name(), syntax.position());
    StructType struct =
        new StructType(
            scopes.globalSymbol(name), new ArrayList<>(fields.values()), syntax.position());
    if (!syntax.name().equals("struct")) {
      scopes.declare(name, struct, syntax.position());
    }
    if (!syntax.methods().isEmpty()) {
      methods.accept(struct, syntax.methods());
    }
    return struct;
  }

  private static void requireBounds(long size, int depth, Position at) {
    if (size > MOST_COMPONENTS) {
      throw at.error("An array or struct may hold at most " + MOST_COMPONENTS + " numbers.");
    }
    if (depth > DEEPEST) {
      throw at.error("Arrays and structs may nest at most " + DEEPEST + " deep.");
    }
  }
}
