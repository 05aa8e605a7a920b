package dev.vitrine.page.dom;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSString;

/** Copies to and from the browser's array-like objects. */
public final class Lists {
  private Lists() {}

  public static <T extends JSObject> List<T> of(JSArrayReader<T> array) {
    List<T> list = new ArrayList<>(array.getLength());
    for (int i = 0; i < array.getLength(); i++) {
      list.add(array.get(i));
    }
    return list;
  }

  public static double[] ofNumbers(JSArrayReader<JSNumber> array) {
    double[] numbers = new double[array.getLength()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = array.get(i).doubleValue();
    }
    return numbers;
  }

  public static JSArray<JSNumber> toArray(double[] numbers) {
    JSArray<JSNumber> array = new JSArray<>();
    for (double number : numbers) {
      array.push(JSNumber.valueOf(number));
    }
    return array;
  }

  public static List<String> ofStrings(JSArrayReader<JSString> array) {
    List<String> list = new ArrayList<>(array.getLength());
    for (int i = 0; i < array.getLength(); i++) {
      list.add(array.get(i).stringValue());
    }
    return list;
  }
}
