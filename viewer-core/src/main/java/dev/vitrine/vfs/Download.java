package dev.vitrine.vfs;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;

/** One request, held to the limits, watched for silence, and worded for a person if it fails. */
final class Download implements Network.Listener {
  /** Silence is counted in ticks, so that a frozen or sleeping tab is not taken for a stall. */
  private static final int TICK_SECONDS = 5;

  private final Task<Network.Received> result = new Task<>();

  /** The result, or for a progressive download the file as soon as its shape is in it. */
  private final Task<Network.Received> readable = new Task<>();

  private final Cancellation request = new Cancellation();
  private final String url;
  private final Network network;
  private final Transfer transfer;
  private final Transfer.Meter meter;
  private final boolean progressive;
  private long claimed;

  private Download(String url, Network network, Transfer transfer, boolean progressive) {
    this.url = url;
    this.network = network;
    this.transfer = transfer;
    this.progressive = progressive;
    this.meter = transfer.startMeter();
  }

  /** Fetches a link as a person gave it: relative to the page, or a page about the file. */
  static Task<Network.Received> of(String link, Platform platform, Transfer transfer) {
    return of(link, platform, transfer, false);
  }

  /** A progressive download may end early, and leave its rest with the transfer. */
  static Task<Network.Received> of(
      String link, Platform platform, Transfer transfer, boolean progressive) {
    Network network = platform.network();
    if (Uris.scheme(link).equals("data")) {
      network.abandon(link);
      return DataUri.decode(link, platform.scheduler(), transfer.cancellation())
          .map(body -> new Network.Received("data:", body));
    }
    String given = network.resolve(network.pageUrl(), link);
    if (given == null || !(Uris.isWeb(given) || Uris.scheme(given).equals("blob"))) {
      network.abandon(link);
      return Task.failed(badUrl(link));
    }
    String url = ShareLinks.toFile(given);
    if (!url.equals(given)) {
      network.abandon(given);
    }
    String store = ShareLinks.largeFileStore(url);
    return new Download(url, network, transfer, progressive)
        .start()
        .then(
            file ->
                store != null && Format.of(FileHead.of(file.body())) == Format.LFS_POINTER
                    ? new Download(store, network, transfer, progressive)
                        .start()
                        .recover(failure -> Task.of(file))
                    : Task.of(file));
  }

  private Task<Network.Received> start() {
    transfer.cancellation().onCancel(request::cancel);
    network.get(url, transfer.withCredentials(), this, request).listen(this::finish, this::fail);
    watch(transfer.received(), 0);
    result.listen(readable::complete, readable::fail);
    return readable;
  }

  @Override
  public void expect(long bytes) {
    meter.expect(bytes);
    claim(bytes);
  }

  @Override
  public void receive(int bytes) {
    meter.add(bytes);
    claim(meter.arrived());
  }

  @Override
  public boolean isProgressive() {
    return progressive;
  }

  @Override
  public void receiveShape(Network.Received file, Network.Arrivals arrivals) {
    if (progressive) {
      transfer.leaveRest(result.map(whole -> Task.Done.DONE), arrivals);
      readable.complete(file);
    }
  }

  private void claim(long total) {
    if (total > Limits.FILE_BYTES) {
      fail(Limits.tooLarge(Uris.shown(url), total));
    } else if (total > claimed) {
      try {
        transfer.claim(Uris.shown(url), total - claimed);
        claimed = total;
      } catch (Failure failure) {
        fail(failure);
      }
    }
  }

  /** Bytes of any file count as life: a request may be queued behind the model's others. */
  private void watch(long received, int silentSeconds) {
    if (result.isEnded() || request.isCancelled()) {
      return;
    }
    if (silentSeconds >= Limits.STALL_SECONDS) {
      fail(
          ProblemCode.DOWNLOAD_STALLED,
          "stalled: nothing arrived for "
              + silentSeconds
              + " seconds. Check the connection and try again.");
      return;
    }
    network.after(
        TICK_SECONDS * 1000,
        () ->
            watch(
                transfer.received(),
                transfer.received() == received ? silentSeconds + TICK_SECONDS : 0));
  }

  private void finish(Network.Reply reply) {
    if (reply instanceof Network.Received received) {
      meter.end();
      result.complete(received);
    } else if (reply instanceof Network.Refused refused) {
      refuse(refused.status());
    } else if (reply instanceof Network.Broken broken) {
      fail(broken.code(), broken.what());
    } else if (reply == Network.Fault.INTERRUPTED) {
      fail(ProblemCode.NETWORK_FAILED, "was cut short: the connection broke. Try again.");
    } else if (reply == Network.Fault.CROSS_ORIGIN) {
      fail(
          ProblemCode.CROSS_ORIGIN,
          "was refused: its server does not allow cross-origin requests (CORS) from this page. Have it send"
              + (transfer.withCredentials()
                  ? " Access-Control-Allow-Credentials, and this page's origin as Access-Control-Allow-Origin"
                  : " an Access-Control-Allow-Origin header")
              + ", or download the file and drop it here.");
    } else if (isMixedContent()) {
      fail(
          ProblemCode.MIXED_CONTENT,
          "was blocked as mixed content: an https page may not load files over http. Use an https link.");
    } else if (Uris.scheme(url).equals("blob")) {
      fail(
          ProblemCode.NOT_FOUND,
          "failed: that blob URL was revoked or belongs to another page. Make a new one.");
    } else {
      fail(
          ProblemCode.NETWORK_FAILED,
          "failed: the server could not be reached. Check the address, the connection, and that the page's"
              + " Content-Security-Policy allows it.");
    }
  }

  private void refuse(int status) {
    if (status == 404 || status == 410) {
      fail(
          ProblemCode.NOT_FOUND,
          "failed: not found (HTTP " + status + "). Check the address and its letter case.");
    } else if (status == 401 || status == 403) {
      fail(
          ProblemCode.ACCESS_DENIED,
          "failed: access denied (HTTP "
              + status
              + "). Make the file public, renew the link, or set with-credentials if it needs a sign-in.");
    } else {
      String remedy = status >= 500 || status == 429 ? "Try again later." : "Check the address.";
      fail(
          ProblemCode.HTTP_ERROR,
          "failed: the server answered with HTTP " + status + ". " + remedy);
    }
  }

  private boolean isMixedContent() {
    String host = Uris.before(Uris.origin(url).substring(url.indexOf("//") + 2), ':');
    boolean loopback =
        host.equals("localhost") || host.equals("127.0.0.1") || url.startsWith("http://[::1]");
    return network.pageUrl().startsWith("https:") && url.startsWith("http:") && !loopback;
  }

  private void fail(ProblemCode code, String what) {
    fail(new Failure(code, "The download of " + Uris.shown(url) + " " + what));
  }

  private void fail(Failure failure) {
    request.cancel();
    meter.expect(0);
    meter.end();
    result.fail(failure);
  }

  private static Failure badUrl(String link) {
    String why =
        Uris.isDiskPath(link)
            ? " is a path on a disk, which a web page cannot read. Drop the file here instead."
            : " is not an address that can be opened. Use an http, https, blob or data URL.";
    return new Failure(ProblemCode.BAD_URL, Uris.shown(link) + why);
  }
}
