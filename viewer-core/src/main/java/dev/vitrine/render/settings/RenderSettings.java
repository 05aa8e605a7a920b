package dev.vitrine.render.settings;

import dev.vitrine.gpu.Texture;
import dev.vitrine.material.UserEffects;
import java.util.Objects;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;

/**
 * How a viewer wants its pictures lit and tone mapped. The renderer reads it afresh for each frame,
 * and owns none of it.
 */
public final class RenderSettings {
  private @Nullable Texture environment;
  private @Nullable Texture sky;
  private double skyHeight;
  private double environmentTurn;
  private double exposure = 1;
  private double pointSize = 2;
  private ToneMapping toneMapping = ToneMapping.NEUTRAL;
  private double modelRadius = 1;
  private double groundHeight;
  private double groundShadowIntensity;
  private double groundShadowSoftness = 1;
  private boolean lightShadows;
  private boolean ambientOcclusion;
  private boolean edges;
  private DebugView debugView = DebugView.NONE;
  private int guides;
  private @Nullable Vector4dc section;
  private UserEffects effects = UserEffects.NONE;
  private boolean shadowOnWall;
  private double wallDepth;
  private @Nullable SessionSettings session;
  private int variantRevision;

  /** Grows with each change that calls for other programs. */
  public int variantRevision() {
    return variantRevision;
  }

  public @Nullable Texture environment() {
    return environment;
  }

  public @Nullable Texture sky() {
    return session != null && session.passthrough() ? null : sky;
  }

  public double skyHeight() {
    return skyHeight;
  }

  public double environmentTurn() {
    return environmentTurn;
  }

  public double exposure() {
    return exposure;
  }

  /** In CSS pixels. */
  public double pointSize() {
    return pointSize;
  }

  public ToneMapping toneMapping() {
    return toneMapping;
  }

  public double modelRadius() {
    return modelRadius;
  }

  public double groundHeight() {
    return groundHeight;
  }

  public double groundShadowIntensity() {
    return session == null ? groundShadowIntensity : session.shadowIntensity();
  }

  /** The page's own, whatever a session makes of it. */
  public double askedShadowIntensity() {
    return groundShadowIntensity;
  }

  /** Whether the ground's shadow falls on a wall behind the model instead. */
  public boolean shadowOnWall() {
    return shadowOnWall;
  }

  public double wallDepth() {
    return wallDepth;
  }

  public @Nullable SessionSettings session() {
    return session;
  }

  public double groundShadowSoftness() {
    return groundShadowSoftness;
  }

  public boolean lightShadows() {
    return lightShadows;
  }

  public boolean ambientOcclusion() {
    return ambientOcclusion;
  }

  public boolean showsEdges() {
    return edges;
  }

  public DebugView debugView() {
    return debugView;
  }

  public boolean showsGuides() {
    return showsModelGuides() || session != null;
  }

  /** Whether there are any beside a session's markers. */
  public boolean showsModelGuides() {
    return guides != 0;
  }

  /**
   * Takes a cube map from {@code EnvironmentBaker}, and a panorama or cube map to show behind the
   * model.
   */
  public void setEnvironment(@Nullable Texture prefiltered, @Nullable Texture skybox) {
    environment = prefiltered;
    noteVariant(sky, skybox);
    sky = skybox;
  }

  /**
   * How far above the ground the sky's picture was taken. Above zero, its lower half is laid on the
   * ground.
   */
  public void setSkyHeight(double metres) {
    skyHeight = metres;
  }

  /** Turns the surroundings about +Y. */
  public void setEnvironmentTurn(double radians) {
    environmentTurn = radians;
  }

  public void setExposure(double value) {
    exposure = value;
  }

  /** WebGL leaves a size of zero or less undefined. */
  public void setPointSize(double pixels) {
    pointSize = Math.max(pixels, 0.1);
  }

  public void setToneMapping(ToneMapping value) {
    noteVariant(toneMapping, value);
    toneMapping = value;
  }

  /** As it was framed, so that what is sized by it keeps still during a clip. */
  public void setModelRadius(double metres) {
    modelRadius = metres;
  }

  public void setGroundHeight(double y) {
    groundHeight = y;
  }

  public void setShadowOnWall(boolean value) {
    noteVariant(shadowOnWall, value);
    shadowOnWall = value;
  }

  public void setWallDepth(double z) {
    wallDepth = z;
  }

  public void setSession(@Nullable SessionSettings value) {
    session = value;
  }

  public void setGroundShadowIntensity(double value) {
    groundShadowIntensity = value;
  }

  public void setGroundShadowSoftness(double value) {
    groundShadowSoftness = value;
  }

  public void setDebugView(DebugView view) {
    noteVariant(debugView, view);
    debugView = view;
  }

  /** A debug view shows the model's own materials. */
  public UserEffects effects() {
    return debugView == DebugView.NONE ? effects : UserEffects.NONE;
  }

  public void setEffects(UserEffects value) {
    effects = value;
  }

  public void setGuide(Guide guide, boolean shown) {
    noteVariant(shows(guide), shown);
    guides = shown ? guides | guide.bit() : guides & ~guide.bit();
  }

  public boolean shows(Guide guide) {
    return (guides & guide.bit()) != 0;
  }

  public @Nullable Vector4dc section() {
    return section;
  }

  /** Cuts away the points whose dot product with a plane is above zero. */
  public void setSection(@Nullable Vector4dc plane) {
    noteVariant(section == null, plane == null);
    section = plane;
  }

  public void setLightShadows(boolean cast) {
    lightShadows = cast;
  }

  /** The screen-space shaders must be there before this is turned on. */
  public void setAmbientOcclusion(boolean on) {
    ambientOcclusion = on;
  }

  /** The screen-space shaders must be there before this is turned on. */
  public void setEdges(boolean shown) {
    edges = shown;
  }

  private void noteVariant(@Nullable Object before, @Nullable Object after) {
    variantRevision += Objects.equals(before, after) ? 0 : 1;
  }
}
