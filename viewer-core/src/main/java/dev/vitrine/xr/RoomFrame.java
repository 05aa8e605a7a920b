package dev.vitrine.xr;

import java.util.List;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * What a device knows at one moment, in the room's space: metres, with +Y up.
 *
 * @param head the pose of the phone or the headset
 * @param gaze the real surface that lies straight ahead of it
 */
public record RoomFrame(
    double milliseconds,
    Matrix4dc head,
    List<Eye> eyes,
    List<Pointer> pointers,
    @Nullable SurfaceHit gaze) {}
