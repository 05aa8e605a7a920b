package dev.vitrine.web.io;

import org.teavm.jso.JSObject;

/** The loader's object whose {@code fetch} a page can replace: see network.js. */
public interface Fetcher extends JSObject {}
