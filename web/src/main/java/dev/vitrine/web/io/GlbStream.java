package dev.vitrine.web.io;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.vfs.Network;
import dev.vitrine.webgl2.BrowserBytes;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.typedarrays.Uint8Array;

/** A GLB that the part for progressive loads is downloading: see glb-stream.js. */
abstract class GlbStream implements JSObject {
  /** Hears how many more bytes have come. */
  @JSFunctor
  interface OnBytes extends JSObject {
    void accept(int count);
  }

  /** Takes the file, whole or with its shape in it. */
  @JSFunctor
  interface OnFile extends JSObject {
    void accept(Uint8Array file);
  }

  /** Takes the members of a {@link Network.Broken}. */
  @JSFunctor
  interface OnFault extends JSObject {
    void accept(String code, String what);
  }

  @JSProperty
  abstract double getLength();

  abstract void listen(OnBytes onBytes, OnFile onShape, OnFile onWhole, OnFault onFault);

  abstract void whenThere(Uint8Array view, OnFile then);

  final Task<Network.Reply> follow(String url, Network.Listener listener) {
    Task<Network.Reply> reply = new Task<>();
    Network.Arrivals arrivals =
        view -> {
          Task<Bytes> there = new Task<>();
          whenThere(BrowserBytes.view(view), arrived -> there.complete(view));
          return there;
        };
    listen(
        listener::receive,
        file -> listener.receiveShape(new Network.Received(url, new BrowserBytes(file)), arrivals),
        file -> reply.complete(new Network.Received(url, new BrowserBytes(file))),
        (code, what) -> reply.complete(new Network.Broken(ProblemCode.withId(code), what)));
    return reply;
  }
}
