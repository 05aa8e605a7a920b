package dev.vitrine.render.texture;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Shares a device's texture memory among all the models on it. While they ask for more, the largest
 * texture loses its top level, whoever holds it; when there is room again, it gets it back.
 */
final class TextureBudget {
  /** A model that is being replaced has what the others leave, and this share on top. */
  private static final double SHARE_FOR_LEAVING = 0.25;

  private final double bytes;
  private final List<Tenant> tenants = new ArrayList<>();

  /** One image's call on the memory. */
  interface Claim {
    double bytes(int lostLevels);

    int mostLostLevels();

    void grant(int lostLevels);
  }

  /** One model. */
  interface Tenant {
    List<? extends Claim> claims();

    /** Whether it stays only until its successor is ready, which must not be the worse for it. */
    boolean isLeaving();

    /** Every claim on the device has had its answer. */
    void granted();
  }

  /** Among equals the latest goes first, which spares a texture that is there already. */
  private record Offer(Claim claim, int order, int lostLevels, double bytes)
      implements Comparable<Offer> {
    Offer(Claim claim, int order, int lostLevels) {
      this(claim, order, lostLevels, claim.bytes(lostLevels));
    }

    @Override
    public int compareTo(Offer other) {
      return bytes != other.bytes ? Double.compare(other.bytes, bytes) : other.order - order;
    }
  }

  TextureBudget(double bytes) {
    this.bytes = bytes;
  }

  double bytes() {
    return bytes;
  }

  void join(Tenant tenant) {
    tenants.add(tenant);
  }

  void leave(Tenant tenant) {
    tenants.remove(tenant);
    share();
  }

  /** To be called when a tenant's claims have changed. */
  void share() {
    List<Claim> staying = new ArrayList<>();
    List<Claim> leaving = new ArrayList<>();
    tenants.forEach(tenant -> (tenant.isLeaving() ? leaving : staying).addAll(tenant.claims()));
    double left = Math.max(bytes - fit(staying, bytes), 0);
    fit(leaving, left + bytes * SHARE_FOR_LEAVING);
    new ArrayList<>(tenants).forEach(Tenant::granted);
  }

  /** Answers each claim, and gives their sum. */
  private static double fit(List<Claim> claims, double room) {
    Queue<Offer> largestFirst = new PriorityQueue<>();
    double total = 0;
    for (Claim claim : claims) {
      Offer whole = new Offer(claim, largestFirst.size(), 0);
      claim.grant(0);
      largestFirst.add(whole);
      total += whole.bytes();
    }
    while (total > room && !largestFirst.isEmpty()) {
      Offer largest = largestFirst.remove();
      if (largest.lostLevels() < largest.claim().mostLostLevels()) {
        Offer smaller = new Offer(largest.claim(), largest.order(), largest.lostLevels() + 1);
        smaller.claim().grant(smaller.lostLevels());
        largestFirst.add(smaller);
        total += smaller.bytes() - largest.bytes();
      }
    }
    return total;
  }
}
