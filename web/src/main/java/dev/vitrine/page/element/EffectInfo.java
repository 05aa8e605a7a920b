package dev.vitrine.page.element;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSString;

/** What {@code setEffect()} says of an effect that it has compiled. */
public interface EffectInfo extends JSObject {
  @JSProperty
  JSArrayReader<Parameter> getParameters();

  @JSProperty
  JSArrayReader<Texture> getTextures();

  @JSProperty
  JSArrayReader<Directive> getDirectives();

  @JSProperty
  JSArrayReader<Problem> getWarnings();

  /** A value that the effect leaves open. */
  interface Parameter extends JSObject {
    @JSProperty
    String getName();

    @JSProperty
    String getScalar();

    @JSProperty
    JSArrayReader<JSNumber> getDefault();

    @JSBody(script = "return this.range || null;")
    @Nullable Range getRange();

    @JSProperty
    boolean isColor();
  }

  /** What takes an image. */
  interface Texture extends JSObject {
    @JSProperty
    String getName();

    @JSBody(script = "return !!this.cube;")
    boolean isCube();
  }

  /** The ends of a slider. */
  interface Range extends JSObject {
    @JSProperty
    double getMin();

    @JSProperty
    double getMax();
  }

  /** A choice among variants. */
  interface Directive extends JSObject {
    @JSProperty
    String getName();

    @JSProperty
    JSArrayReader<JSString> getChoices();

    @JSProperty
    String getValue();
  }

  /** A warning, or what {@code setEffect()} rejects with. */
  interface Problem extends JSObject {
    @JSBody(script = "return this.code || '';")
    String getCode();

    @JSProperty
    String getMessage();

    /** Zero where the problem has no place. */
    @JSBody(script = "return this.line || 0;")
    int getLine();
  }
}
