package dev.vitrine.camera;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns pointers, the wheel and keys into camera moves. Positions are CSS pixels, with y down. */
public final class Controls {
  private static final double ZOOM_PER_WHEEL_PIXEL = 0.04 / 30;
  private static final double ZOOM_PER_KEY = 0.1;
  private static final double TURN_PER_KEY = Math.PI / 8;
  private static final double PAN_PER_KEY = 0.04;

  /** A pinch is shared between the distance and the lens, so each needs only part of it. */
  private static final double ZOOM_PER_PINCH = 0.6;

  /** In radii of the model. */
  private static final double FLIGHT_PER_KEY = 0.05;

  /** A finger has shown which way it goes once it has come this far. */
  private static final double SWIPE_PIXELS = 4;

  /** The swipes that scroll the page, and so must not move the camera. */
  public enum PageSwipes {
    NONE,
    SIDEWAYS,
    UP_AND_DOWN
  }

  private final OrbitCamera camera;
  private final List<Pointer> pointers = new ArrayList<>();
  private boolean enabled;
  private boolean zoomEnabled = true;
  private boolean panEnabled = true;
  private boolean flying;
  private PageSwipes pageSwipes = PageSwipes.NONE;
  private double height = 1;
  private double orbitSensitivity = 1;
  private double zoomSensitivity = 1;
  private double panSensitivity = 1;

  private static final class Pointer {
    final int id;
    final boolean pans;
    double x;
    double y;

    /** Whether it may yet turn out to be scrolling the page. */
    boolean undecided;

    Pointer(int id, boolean pans, double x, double y) {
      this.id = id;
      this.pans = pans;
      this.x = x;
      this.y = y;
    }
  }

  public Controls(OrbitCamera camera) {
    this.camera = camera;
  }

  /** Whether a person may move the camera. Whoever feeds the controls asks this first. */
  public boolean isEnabled() {
    return enabled;
  }

  public void setEnabled(boolean value) {
    enabled = value;
  }

  public void setZoomEnabled(boolean enabled) {
    zoomEnabled = enabled;
  }

  public void setPanEnabled(boolean enabled) {
    panEnabled = enabled;
  }

  /** Each sensitivity is a factor, and a negative one reverses the motion. */
  public void setOrbitSensitivity(double factor) {
    orbitSensitivity = factor;
  }

  public void setZoomSensitivity(double factor) {
    zoomSensitivity = factor;
  }

  public void setPanSensitivity(double factor) {
    panSensitivity = factor;
  }

  /** In flight the camera turns on the spot, and zooming moves it forwards. */
  public void setFlying(boolean value) {
    flying = value;
  }

  public void setPageSwipes(PageSwipes value) {
    pageSwipes = value;
  }

  public void setHeight(double cssPixels) {
    height = Math.max(cssPixels, 1);
  }

  public boolean isHeld() {
    return !pointers.isEmpty();
  }

  /**
   * With {@code pans}, as for the right button or a modifier key, dragging pans instead of
   * orbiting.
   */
  public void press(int id, double x, double y, boolean pans) {
    release(id);
    pointers.add(new Pointer(id, pans, x, y));
  }

  /** A browser reports the first moves of a finger even if it then takes the swipe for the page. */
  public void touch(int id, double x, double y) {
    press(id, x, y, false);
    pointers.get(pointers.size() - 1).undecided = pageSwipes != PageSwipes.NONE;
  }

  public void release(int id) {
    pointers.removeIf(pointer -> pointer.id == id);
  }

  /** Each of the methods below says whether it used the input. */
  public boolean move(int id, double x, double y) {
    for (int i = 0; i < Math.min(pointers.size(), 2); i++) {
      Pointer pointer = pointers.get(i);
      if (pointer.id == id) {
        if (pointer.undecided && pointers.size() == 1 && !leavesThePage(pointer, x, y)) {
          return false;
        }
        pointer.undecided = false;
        drag(pointer, pointers.size() > 1 ? pointers.get(1 - i) : null, x, y);
        pointer.x = x;
        pointer.y = y;
        return true;
      }
    }
    return false;
  }

  public boolean wheel(double pixels) {
    return zoom(pixels * ZOOM_PER_WHEEL_PIXEL);
  }

  /** Takes the names of {@code KeyboardEvent.key}. */
  public boolean key(String key, boolean shift) {
    if (flying
        && key.length() == 1
        && flightKey(key.charAt(0), shift ? 4 * FLIGHT_PER_KEY : FLIGHT_PER_KEY)) {
      return true;
    }
    return switch (key) {
      case "PageDown", "+", "=" -> zoom(-ZOOM_PER_KEY);
      case "PageUp", "-" -> zoom(ZOOM_PER_KEY);
      case "ArrowLeft" -> arrow(-1, 0, shift);
      case "ArrowRight" -> arrow(1, 0, shift);
      case "ArrowUp" -> arrow(0, 1, shift);
      case "ArrowDown" -> arrow(0, -1, shift);
      default -> false;
    };
  }

  private boolean leavesThePage(Pointer finger, double x, double y) {
    double across = Math.abs(x - finger.x);
    double down = Math.abs(y - finger.y);
    return Math.max(across, down) >= SWIPE_PIXELS
        && (pageSwipes == PageSwipes.SIDEWAYS ? down > across : across > down);
  }

  private boolean flightKey(char key, double step) {
    switch (key) {
      case 'w', 'W' -> camera.fly(step);
      case 's', 'S' -> camera.fly(-step);
      case 'a', 'A' -> camera.sidestep(-step, 0);
      case 'd', 'D' -> camera.sidestep(step, 0);
      case 'q', 'Q' -> camera.sidestep(0, -step);
      case 'e', 'E' -> camera.sidestep(0, step);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** In flight the scene follows the pointer, so the same drag turns the other way. */
  private void turn(double byTheta, double byPhi) {
    if (flying) {
      double share = -camera.fieldOfView() / Math.PI;
      camera.lookAround(share * byTheta, share * byPhi);
    } else {
      camera.orbit(byTheta, byPhi);
    }
  }

  private void drag(Pointer pointer, @Nullable Pointer other, double x, double y) {
    double across = (x - pointer.x) / height;
    double down = (y - pointer.y) / height;
    if (other != null) {
      double before = separation(other, pointer.x, pointer.y);
      zoom(ZOOM_PER_PINCH * Math.log(before / separation(other, x, y)));
      pan(across / 2, -down / 2);
    } else if (!pointer.pans || !pan(across, -down)) {
      double rate = -2 * Math.PI * orbitSensitivity;
      turn(rate * across, rate * down);
    }
  }

  private static double separation(Pointer other, double x, double y) {
    return Math.max(Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y)), 1);
  }

  /** The model follows an arrow as it would a drag that way. */
  private boolean arrow(int right, int up, boolean pans) {
    if (pans) {
      return pan(right * PAN_PER_KEY, up * PAN_PER_KEY);
    }
    double step = TURN_PER_KEY * orbitSensitivity;
    if (flying) {
      camera.lookAround(-right * step / 4, up * step / 4);
    } else {
      camera.orbit(-right * step, up * step);
    }
    return true;
  }

  private boolean zoom(double amount) {
    double scaled = amount * zoomSensitivity;
    return zoomEnabled && (flying ? camera.fly(-scaled) : camera.zoom(scaled));
  }

  private boolean pan(double rightwards, double upwards) {
    if (panEnabled) {
      camera.pan(rightwards * panSensitivity, upwards * panSensitivity);
    }
    return panEnabled;
  }
}
