package dev.vitrine.e2e.harness;

import java.util.Map;

/** An event of a viewer. Code and message are empty unless it is an error or a warning. */
public record ViewerEvent(String type, String code, String message, Object detail) {
  static ViewerEvent from(Object recorded) {
    Map<?, ?> fields = (Map<?, ?>) recorded;
    return new ViewerEvent(
        (String) fields.get("type"),
        (String) fields.get("code"),
        (String) fields.get("message"),
        fields.get("detail"));
  }
}
