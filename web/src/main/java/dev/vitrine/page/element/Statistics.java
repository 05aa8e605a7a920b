package dev.vitrine.page.element;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.core.JSMapLike;
import org.teavm.jso.core.JSString;

/** What {@code getStatistics()} gives. */
public interface Statistics extends JSObject {
  @JSProperty
  double getTriangles();

  @JSProperty
  double getVertices();

  @JSProperty
  double getSplats();

  @JSProperty
  int getSplatDegree();

  @JSProperty
  double getDrawCalls();

  @JSProperty
  double getGpuBytes();

  @JSProperty
  Point getSize();

  @JSProperty
  String getUnit();

  @JSProperty
  String getUpAxis();

  @JSProperty
  String getGenerator();

  @JSProperty
  String getCopyright();

  @JSProperty
  JSArrayReader<JSString> getExtensions();

  @JSProperty
  JSMapLike<JSString> getProperties();
}
