package dev.vitrine.page.link;

import java.util.List;

/**
 * Every attribute of the element is a parameter of links. These are the ones that need more than
 * that.
 */
public final class LinkParameters {
  /** A stranger's link may not send a person's cookies, nor leave the page unusable. */
  public static final List<String> REFUSED =
      List.of("src", "with-credentials", "accept-drop", "loading", "reveal");

  /** These hold a URL, which has its own escapes, and is made absolute for another site. */
  public static final List<String> ADDRESSES =
      List.of("environment-image", "skybox-image", "poster", "ios-src");

  /** An attribute that the element ignores, and the page's style sheet reads. */
  public static final String BACKGROUND = "background";

  /** The one flag that the page may turn on by itself, so that a link needs a way to say no. */
  public static final String OCCLUSION = "ambient-occlusion";

  public static final String OFF = "off";

  /** These suit any model, and so outlast a drop. */
  public static final List<String> LIGHTING =
      List.of(
          "environment-image",
          "environment-rotation",
          "skybox-image",
          "exposure",
          "tone-mapping",
          "shadow-intensity",
          "shadow-softness",
          "light-shadows",
          BACKGROUND);

  private LinkParameters() {}
}
