package dev.vitrine.page.share;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Options;
import dev.vitrine.page.dom.Worker;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.link.OrbitPose;
import dev.vitrine.page.shell.LoadStatus;
import dev.vitrine.page.shell.Toast;
import dev.vitrine.page.text.Figures;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.file.Blob;

/**
 * Records one turn of the camera frame by frame, so that the video is smooth however slowly the
 * model draws.
 */
public final class TurntableVideo {
  private static final int FRAMES_PER_SECOND = 30;

  private final ViewerElement viewer;
  private final LoadStatus status;
  private final Element button = Element.byId("save-video");
  private final Element progress = Element.byId("video-progress");
  private @Nullable Recording recording;

  public TurntableVideo(ViewerElement viewer, LoadStatus status) {
    this.viewer = viewer;
    this.status = status;
  }

  public void connect() {
    Element.byId("video").show(Browser.encodesVideo());
    button.on(
        "click",
        event -> {
          if (recording == null) {
            recording = new Recording(Figures.parse(Element.byId("video-length").getValue(), 1));
            recording.start();
          } else {
            recording.stop();
          }
        });
    viewer.on(
        "loadstart",
        event -> {
          if (recording != null) {
            recording.discard();
          }
        });
  }

  /** What the encoder's worker says: nothing when it wants the next frame. */
  interface Reply extends JSObject {
    @JSProperty
    @Nullable Blob getVideo();

    @JSProperty
    String getExtension();

    @JSProperty
    @Nullable String getFailure();
  }

  private final class Recording {
    private final Worker encoder = Worker.start("workers/video.js");
    private final OrbitPose first = viewer.pose();
    private final boolean wasPlaying = !viewer.isPaused();
    private final boolean wasTurning = viewer.hasAttribute("auto-rotate");
    private final double firstTime = viewer.getCurrentTime();
    private final int frames;
    private int next;

    Recording(double seconds) {
      frames = (int) (seconds * FRAMES_PER_SECOND);
    }

    void start() {
      viewer.pause();
      viewer.removeAttribute("auto-rotate");
      button.setText("Stop");
      progress.show(true);
      encoder.on("message", event -> receive((Reply) event.getData()));
      encoder.on("error", event -> fail("its encoder did not load. Check the connection."));
      sendFrame();
    }

    private void receive(Reply reply) {
      Blob video = reply.getVideo();
      String failure = reply.getFailure();
      if (failure != null) {
        fail(failure);
      } else if (video != null) {
        stop();
        Downloads.save(video, status.name(), reply.getExtension());
      } else {
        sendFrame();
      }
    }

    private void sendFrame() {
      progress.setValue(Double.toString((double) next / frames));
      viewer.setAttribute(
          "camera-orbit", first.turned(-2 * Math.PI * next / frames).orbitAttribute());
      viewer.jumpCameraToGoal();
      if (wasPlaying && viewer.getDuration() > 0) {
        viewer.setCurrentTime(
            (firstTime + viewer.getTimeScale() * next / FRAMES_PER_SECOND) % viewer.getDuration());
      }
      next++;
      Options message =
          Options.create()
              .with("rate", FRAMES_PER_SECOND)
              .with("last", next == frames)
              .with("backdrop", viewer.computedStyle("background-color"));
      // Browsers put off toBlob until they are idle, which can take a second a frame.
      encoder.postMessage(message.with("picture", viewer.toDataURL()));
    }

    private void fail(String reason) {
      stop();
      Toast.show("The video was not made: " + reason);
    }

    void stop() {
      discard();
      viewer.setAttribute("camera-orbit", first.orbitAttribute());
      viewer.jumpCameraToGoal();
      viewer.toggleAttribute("auto-rotate", wasTurning);
      if (wasPlaying) {
        viewer.play();
      }
    }

    void discard() {
      encoder.terminate();
      recording = null;
      button.setText("Record");
      progress.show(false);
    }
  }
}
