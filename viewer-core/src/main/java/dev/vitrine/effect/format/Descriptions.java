package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.EffectProblem;
import dev.vitrine.effect.baked.Place;
import dev.vitrine.hlsl.source.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The metatags that follow declarations, for one variant. One layout serves many variants, so a
 * faulty tag refuses the effect only if what it describes is read, and is otherwise a warning.
 */
final class Descriptions {
  private static final List<String> HINTS = List.of("Default", "Range", "Color", "Data", "Output");

  private final Sources sources;
  private final Map<Placed, EffectProblem> faults = new LinkedHashMap<>();
  private final Map<String, EffectProblem> warnings = new LinkedHashMap<>();

  record Placed(Tag tag, Place place) {}

  Descriptions(Sources sources) {
    this.sources = sources;
    for (Document document : sources.documents()) {
      for (Tag tag : document.tags) {
        if (isUnknown(tag)) {
          faults.put(new Placed(tag, document.placeOf(tag)), unknown(tag, document.placeOf(tag)));
        }
      }
    }
  }

  /** Whether a tag is one of those that follow a declaration. */
  static boolean describes(Tag tag) {
    // With a value, it says whether a pass is lit.
    if (tag.is("Lighting")) {
      return tag.arguments().isEmpty() && tag.followsDeclaration();
    }
    return tag.isAmong(HINTS)
        || tag.isAmong(TextureSources.MAPS)
        || EngineValues.named(tag.name()) != null
        || EngineTexture.named(tag.name()) != null;
  }

  static boolean isUnknown(Tag tag) {
    return !describes(tag) && !PassSettings.isSetting(tag) && !Sources.isOwn(tag);
  }

  static EffectProblem unknown(Tag tag, Place place) {
    return place.unsupported(
        "Vitrine has no metatag " + tag + ". Check its spelling against the list of metatags.");
  }

  /**
   * Those after any of some declarations. A tag whose declaration the preprocessor has left out is
   * never asked for.
   */
  List<Placed> of(List<Position> declarations) {
    List<Placed> found = following(declarations);
    found.removeIf(placed -> !describes(placed.tag()));
    return found;
  }

  /** Says whether the tag is sound, and keeps the problem if not. */
  boolean check(boolean sound, Placed placed, String problem) {
    if (!sound) {
      faults.putIfAbsent(placed, placed.place().invalid(placed.tag() + " " + problem + "."));
    }
    return sound;
  }

  /** Throws what is wrong with the tags of something that a pass reads. */
  void requireSound(List<Position> declarations) {
    for (Placed placed : faults.isEmpty() ? List.<Placed>of() : following(declarations)) {
      EffectProblem fault = faults.get(placed);
      if (fault != null) {
        throw fault;
      }
    }
  }

  void warn(Place place, String problem) {
    EffectProblem warning = place.ignored(problem);
    warnings.putIfAbsent(place.line() + " " + problem, warning);
  }

  void warnOfStandIn(Placed placed, String name, String standIn) {
    warn(
        placed.place(),
        "The viewer has no " + placed.tag() + " to give, so " + name + " is " + standIn + ".");
  }

  List<EffectProblem> warnings() {
    List<EffectProblem> all = new ArrayList<>(warnings.values());
    faults
        .values()
        .forEach(
            fault ->
                all.add(
                    fault
                        .place()
                        .ignored(
                            fault.problem()
                                + " Nothing reads what it describes, so it is ignored.")));
    return all;
  }

  Place placeOf(Position position) {
    return sources.placeOf(position, Place.NOWHERE);
  }

  private List<Placed> following(List<Position> declarations) {
    Set<Placed> found = new LinkedHashSet<>();
    for (Position declaration : declarations) {
      Document document = sources.documentOf(declaration);
      if (document != null) {
        document
            .tagsAfter(declaration.offset())
            .forEach(tag -> found.add(new Placed(tag, document.placeOf(tag))));
      }
    }
    return new ArrayList<>(found);
  }
}
