package dev.vitrine.hlsl.type;

/** The types that have neither parts nor parameters. */
public enum Opaque implements Type {
  VOID("void"),
  SAMPLER("SamplerState"),
  COMPARISON_SAMPLER("SamplerComparisonState");

  private final String spelling;

  Opaque(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String toString() {
    return spelling;
  }
}
