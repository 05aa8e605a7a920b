package dev.vitrine.web;

/** What the loader can call, the same on Wasm and on JavaScript. */
public final class EngineExports {
  private EngineExports() {}
}
