package dev.vitrine.hlsl.output;

public enum Stage {
  VERTEX,
  PIXEL
}
