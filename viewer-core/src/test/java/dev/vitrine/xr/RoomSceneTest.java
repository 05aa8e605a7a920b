package dev.vitrine.xr;

import static dev.vitrine.xr.TestRoom.floorAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

class RoomSceneTest {
  private static final double CLOSE = 1e-6;

  /** A box of 0.4 by 0.6 by 0.2 m, which stands on the point (5, 1, 0) of its own space. */
  private static final Subject BOX = box(1, false);

  private static Subject box(double scale, boolean skybox) {
    return new Subject(
        new Vector3d(5, 1 + 0.3 * scale, 0),
        new Vector3d(0.4, 0.6, 0.2).mul(scale),
        0,
        0,
        0,
        skybox);
  }

  private static TestRoom phone(Support support, Subject subject) {
    return new TestRoom(new SessionOptions(support, true, true, 1), subject);
  }

  private static TestRoom headset(Subject subject) {
    return new TestRoom(new SessionOptions(Support.NONE, false, false, 1), subject);
  }

  /** The box stands on the floor, two metres ahead. */
  private static TestRoom standing() {
    TestRoom room = phone(Support.FLOOR, BOX);
    room.gaze = floorAt(0, 0, -2);
    room.hold();
    return room;
  }

  private static Pointer hand(int id, double x, double y, double z) {
    return new Pointer(id, new Matrix4d().translation(x, y, z), true, null);
  }

  private static void expect(Vector3dc found, double x, double y, double z) {
    assertThat(new double[] {found.x(), found.y(), found.z()})
        .containsExactly(new double[] {x, y, z}, within(CLOSE));
  }

  @Test
  void floatsAheadWithNoShadowUntilThereIsAFloor() {
    TestRoom room = phone(Support.FLOOR, BOX);
    room.head.rotateY(Math.PI / 2);
    room.gaze = new SurfaceHit(new Vector3d(-3, 1.5, 0), new Vector3d(1, 0, 0));
    room.hold();

    assertThat(room.scene.isPlaced()).isFalse();
    expect(room.inRoom(5, 1.3, 0), -0.8, 1.5, 0);
    expect(room.facing(), 1, 0, 0);
    assertThat(room.picture[PictureLayout.SHADOW]).isLessThan(1.0 / 255);
    assertThat(room.lines()).as("the footprint").isEqualTo(4);
  }

  @Test
  void standsOnTheFirstFloorAtItsTrueSizeAndStaysAsThePhoneMoves() {
    TestRoom room = standing();
    room.head.translate(1, 0, -1).rotateXYZ(-0.4, 1, 0.2);
    room.gaze = floorAt(3, 0, 3);
    room.hold();

    assertThat(room.scene.isPlaced()).isTrue();
    expect(room.inRoom(5, 1, 0), 0, 0, -2);
    expect(room.inRoom(5.2, 1.6, 0.1), 0.2, 0.6, -1.9);
    assertThat(room.picture[PictureLayout.SHADOW]).isGreaterThan(0.5);
    assertThat(room.lines()).isZero();
  }

  @Test
  void showsTheSideThatThePageShowed() {
    Subject fromTheRight = new Subject(BOX.center(), BOX.size(), Math.PI / 2, 0, 0, false);
    expect(phone(Support.FLOOR, fromTheRight).facing(), -1, 0, 0);
  }

  @Test
  void aLargeModelIsNotPutOverThePerson() {
    TestRoom room = phone(Support.FLOOR, box(10, false));
    room.head.rotateX(-Math.PI / 2);
    room.gaze = floorAt(0, 0, 0);
    room.hold();
    expect(room.inRoom(5, 1, 0), 0, 0, -Math.hypot(2, 1));
  }

  @Test
  void hangsWithItsBackOnAWallWhicheverWayTheNormalPoints() {
    for (int side : new int[] {1, -1}) {
      TestRoom room = phone(Support.WALL, BOX);
      room.gaze = floorAt(0, 0, -2);
      room.hold();
      assertThat(room.scene.isPlaced()).isFalse();

      room.gaze = new SurfaceHit(new Vector3d(-3, 1.2, -1), new Vector3d(side, 0, 0));
      room.hold();
      expect(room.inRoom(5, 1.3, -0.1), -3, 1.2, -1);
      expect(room.facing(), 1, 0, 0);
    }
  }

  @Test
  void withoutHitTestsItIsPlacedWhereItStarts() {
    TestRoom room = new TestRoom(new SessionOptions(Support.FLOOR, true, false, 1), BOX);
    room.head.translate(1, 0, 0);
    room.hold();
    assertThat(room.scene.isPlaced()).isTrue();
    expect(room.inRoom(5, 1.3, 0), 0, 1.5, -0.8);
  }

  @Test
  void anotherModelTakesTheSamePlace() {
    TestRoom room = standing();
    room.subject = new Subject(new Vector3d(), new Vector3d(1, 1, 1), 0, 0, 0, false);
    room.hold();
    expect(room.inRoom(0, -0.5, 0), 0, 0, -2);
  }

  @Test
  void aFingerOnTheModelDragsItAlongTheFloor() {
    TestRoom room = standing();
    room.hold(room.finger(0, 0, 0.3, -2));
    room.hold(room.finger(0, 1, 0.3, -2));

    Vector3d foot = room.inRoom(5, 1, 0);
    // The finger holds the front of the box, which is a little nearer than its middle.
    assertThat(foot.x).isBetween(0.9, 1.0);
    expect(foot, foot.x, 0, -2);
    expect(room.facing(), 0, 0, 1);
    assertThat(room.lines()).isEqualTo(4);
  }

  @Test
  void aFingerAboveTheHorizonLeavesItWhereItIs() {
    TestRoom room = standing();
    room.hold(room.finger(0, 0, 0.3, -2));
    room.hold(room.finger(0, 0, 1.49, -2));
    room.hold(room.finger(0, 0, 2, -2));
    expect(room.inRoom(5, 1, 0), 0, 0, -2);
  }

  @Test
  void draggedOntoATableItStandsThere() {
    TestRoom room = standing();
    room.hold(room.finger(0, 0, 0.3, -2));
    room.hold(new Pointer(0, room.finger(0, 1, 0.7, -1).pose(), true, floorAt(1, 0.7, -1)));
    expect(room.inRoom(5, 1, 0), 1, 0.7, -1);
  }

  @Test
  void aSwipeBesideItTurnsItInPlaceUnderALightThatStays() {
    TestRoom room = standing();
    room.hold(room.finger(0, 0, 2, -2));
    room.hold(room.finger(0, 0.2, 2, -2));

    double turn = Math.atan2(room.facing().x(), room.facing().z());
    assertThat(turn).as("its front follows the finger").isBetween(0.1, 1.0);
    expect(room.inRoom(5, 1, 0), 0, 0, -2);
    assertThat(room.picture[PictureLayout.ENVIRONMENT_TURN]).isCloseTo(-turn, within(CLOSE));
  }

  @Test
  void aPinchScalesItAboutItsFootAndRestsAtTheTrueSize() {
    TestRoom room = standing();
    Pointer thumb = room.finger(0, 0, 1.5, -2);
    room.hold(thumb, room.finger(1, 0.2, 1.5, -2));
    room.hold(thumb, room.finger(1, 0.4, 1.5, -2));
    expect(room.inRoom(5, 1.6, 0), 0, 1.2, -2);

    room.hold(thumb, room.finger(1, 0.21, 1.5, -2));
    assertThat(room.scale()).isCloseTo(1, within(CLOSE));
  }

  @Test
  void aFixedScaleCannotBePinchedButCanBeTwisted() {
    TestRoom room = standing();
    room.scene.setScalable(false);
    Pointer thumb = room.finger(0, 0, 1.5, -2);
    room.hold(thumb, room.finger(1, 0.2, 1.5, -2));
    room.hold(thumb, room.finger(1, 0, 2, -2));

    assertThat(room.scale()).isCloseTo(1, within(CLOSE));
    expect(room.facing(), 1, 0, 0);
  }

  @Test
  void fingersThatComeAndGoOrMeetDoNotMakeItJump() {
    TestRoom room = standing();
    Pointer other = room.finger(1, 1, 2, -2);
    room.hold(room.finger(0, -1, 2, -2));
    room.hold(room.finger(0, -1, 2, -2), other);
    room.hold(room.finger(0, 1, 2, -2), other);
    room.hold(other);
    expect(room.inRoom(5.2, 1.6, 0.1), 0.2, 0.6, -1.9);
  }

  @Test
  void inVrAModelOfAnySizeStartsInViewAboveTheFloor() {
    for (double scale : new double[] {1e-4, 1, 1e4}) {
      Subject subject = box(scale, false);
      TestRoom room = headset(subject);
      double diameter = subject.size().length() * room.scale();

      assertThat(diameter).isBetween(0.3 - CLOSE, 2.5 + CLOSE);
      assertThat(room.inRoom(5, 1, 0).y).isGreaterThan(-CLOSE);
      assertThat(room.inRoom(5, subject.center().y(), 0).z).isLessThan(-diameter / 2);
    }
    assertThat(headset(BOX).scale()).isCloseTo(1, within(CLOSE));
  }

  @Test
  void aModelThatIsOnePointGivesAFinitePicture() {
    TestRoom room = headset(box(0, false));
    assertThat(Arrays.stream(room.picture)).allMatch(Double::isFinite);
  }

  @Test
  void oneHandCarriesItAsOnARodUntilItLetsGo() {
    TestRoom room = headset(BOX);
    Vector3d start = room.inRoom(5, 1.3, 0);
    room.hold(hand(0, 0, start.y, 0));
    Matrix4d raised = new Matrix4d().translation(1, start.y, 0).rotateX(Math.PI / 2);
    room.hold(new Pointer(0, raised, true, null));
    room.hold(new Pointer(0, new Matrix4d(), false, null));

    expect(room.inRoom(5, 1.3, 0), 1, start.y - start.z, 0);
    expect(room.facing(), 0, -1, 0);
  }

  @Test
  void underASkyboxItStaysUpright() {
    TestRoom room = headset(box(1, true));
    room.hold(hand(0, 0, 1, 0));
    room.hold(new Pointer(0, new Matrix4d().translation(0, 1, 0).rotateX(0.5), true, null));
    expect(room.facing(), 0, 0, 1);
  }

  @Test
  void twoHandsScaleAndTurnIt() {
    TestRoom room = headset(BOX);
    Vector3d start = room.inRoom(5, 1.3, 0);
    room.hold(hand(0, -0.1, 1, 0), hand(1, 0.1, 1, 0));
    room.hold(hand(0, 0, 1, 0.3), hand(1, 0, 1, -0.3));

    assertThat(room.scale()).isCloseTo(3, within(CLOSE));
    expect(room.facing(), 1, 0, 0);
    expect(room.inRoom(5, 1.3, 0), start.x, start.y, start.z);
  }
}
