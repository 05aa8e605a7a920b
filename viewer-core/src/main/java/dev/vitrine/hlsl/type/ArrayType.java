package dev.vitrine.hlsl.type;

public record ArrayType(Type element, int length) implements Type {
  @Override
  public int size() {
    return element.size() * length;
  }

  @Override
  public int leaves() {
    return element.leaves() * length;
  }

  @Override
  public int depth() {
    return element.depth() + 1;
  }

  @Override
  public Base baseAt(int component) {
    return element.baseAt(component % element.size());
  }

  @Override
  public String toString() {
    String inner = element.toString();
    int brackets = inner.indexOf('[') < 0 ? inner.length() : inner.indexOf('[');
    return inner.substring(0, brackets) + "[" + length + "]" + inner.substring(brackets);
  }
}
