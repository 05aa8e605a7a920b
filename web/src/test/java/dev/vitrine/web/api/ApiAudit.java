package dev.vitrine.web.api;

import static java.util.stream.Collectors.toCollection;

import dev.vitrine.page.link.LinkParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists where the sources disagree with what the features declare. */
final class ApiAudit {
  /** The DOM's own, which the page also listens for on the element. */
  private static final Set<String> DOM_EVENTS = Set.of("click", "dblclick", "pointerdown");

  private final Map<ApiSource, String> texts;
  private final List<Declared> attributes;
  private final Set<String> members;
  private final Set<String> events;
  private final List<String> faults = new ArrayList<>();

  private record Declared(String name, String kind, boolean inEngine, String absent) {
    String property() {
      return Pattern.compile("-(.)")
          .matcher(name)
          .replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT));
    }

    String asInEngine() {
      return name
          + " "
          + (kind.equals("number")
              ? "number " + Double.parseDouble(absent)
              : kind.replace("url", "text"));
    }

    String asInTypes() {
      return property()
          + ": "
          + switch (kind) {
            case "flag" -> "boolean";
            case "number" -> "number";
            default -> absent.equals("null") ? "string | null" : "string";
          };
    }
  }

  private ApiAudit(Map<ApiSource, String> texts) {
    this.texts = texts;
    String features = texts.get(ApiSource.FEATURES);
    attributes =
        matches(features, "^attribute (\\S+) (\\S+) (\\S+) (.*)")
            .map(m -> new Declared(m.group(1), m.group(2), m.group(3).equals("engine"), m.group(4)))
            .toList();
    members = find(features, "^member (\\S+)");
    events = find(features, "^event (\\S+)");
  }

  static List<String> faults(Map<ApiSource, String> texts) {
    ApiAudit audit = new ApiAudit(texts);
    audit.engine();
    audit.engineTypes();
    audit.types();
    audit.manual();
    audit.page();
    audit.links();
    return audit.faults;
  }

  private void engine() {
    Set<String> heard =
        set(attributes.stream().filter(Declared::inEngine).map(Declared::asInEngine));
    same("the features", heard, "the engine", find(ApiSource.ENGINE_ATTRIBUTES, "^(.+)"));
    Set<String> read =
        find(ApiSource.ELEMENT_CODE, "(?:Attribute\\('|name === '|\\[)([a-z\\d-]+)['=\\]]");
    has("the element's code", read, names(attribute -> !attribute.inEngine()));
    same(
        "the features",
        events,
        "the element's code",
        find(ApiSource.ELEMENT_CODE, "(?:announce|new CustomEvent)\\(\\s*['\"]([a-z-]+)"));
  }

  private void engineTypes() {
    Set<String> typed = new TreeSet<>();
    matches(
            texts.get(ApiSource.ENGINE_TYPES),
            "(?s)^export interface (?!Engine|Parts)(\\w+) \\{(.*?)^}")
        .forEach(
            type ->
                matches(type.group(2), "^  (\\w+)\\(([^;]*);")
                    .forEach(
                        method ->
                            typed.add(
                                type.group(1)
                                    + "."
                                    + method.group(1)
                                    + "/"
                                    + arity(method.group(2)))));
    same("engine.d.ts", typed, "the engine", find(ApiSource.ENGINE_EXPORTS, "^(.+)"));
  }

  private void types() {
    Set<String> declared = set(attributes.stream().map(Declared::asInTypes));
    declared.addAll(find(ApiSource.FEATURES, "^member (.+)"));
    String body = block("export class VitrineViewer ");
    Set<String> typed = new TreeSet<>();
    matches(body, "^  (?:readonly (\\w+)|set (\\w+)|(\\w+)\\(|(\\w+): (.*);)")
        .forEach(member -> typed.add(describe(member)));
    typed.remove("addEventListener method");
    same("the features", declared, "vitrine.d.ts", typed);
    same(
        "the features",
        events,
        "vitrine.d.ts",
        find(block("export interface VitrineViewerEventMap "), "^  '?([a-z-]+)'?:"));
  }

  private String describe(MatchResult member) {
    if (member.group(1) != null) {
      return member.group(1) + " readonly";
    }
    if (member.group(3) != null) {
      return member.group(3) + " method";
    }
    String name = member.group(2) != null ? member.group(2) : member.group(4);
    if (member.group(2) != null || members.contains(name)) {
      return name + " property";
    }
    // A choice among words is a string.
    return name + ": " + member.group(5).replaceAll("^('.*'|[A-Z]\\w+)", "string");
  }

  private void manual() {
    String reference = texts.get(ApiSource.MANUAL);
    Set<String> all = names(attribute -> true);
    all.addAll(members);
    all.addAll(events);
    has("docs/element.md", find(reference, "`([\\w-]+)[`(]"), all);
    matches(reference, "^\\| (?:Attribute |Member |Event )?\\|.*\\n((?:\\|.*\\n)+)")
        .flatMap(table -> matches(table.group(1), "^\\|([^|]*)"))
        .forEach(cell -> has("the features", all, find(cell.group(1), "`([\\w-]+)[`(]")));
  }

  private void page() {
    has("the features", members, find(ApiSource.PAGE_BINDINGS, "^(.+)"));
    Set<String> used =
        find(
            ApiSource.PAGE_CODE,
            "(?:viewer\\.\\w+Attribute\\(\\s*|ATTRIBUTE = |data-attribute=)\"([a-z-]+)\"");
    used.remove(LinkParameters.BACKGROUND);
    has("the features", names(attribute -> true), used);
    Set<String> awaited = find(ApiSource.PAGE_CODE, "viewer\\.on\\(\\s*\"([a-z-]+)\"");
    awaited.removeAll(DOM_EVENTS);
    has("the features", events, awaited);
  }

  private void links() {
    Set<String> listed = find(ApiSource.LINK_PARAMETERS, "^\\w+ (.+)");
    listed.remove(LinkParameters.BACKGROUND);
    has("the features", names(attribute -> true), listed);
    has(
        "LinkParameters",
        find(ApiSource.LINK_PARAMETERS, "^(?:refused|address) (.+)"),
        names(attribute -> attribute.kind().equals("url")));
  }

  private void same(String one, Set<String> ofOne, String other, Set<String> ofOther) {
    has(one, ofOne, ofOther);
    has(other, ofOther, ofOne);
  }

  private void has(String place, Set<String> found, Set<String> wanted) {
    wanted.stream()
        .filter(name -> !found.contains(name))
        .forEach(name -> faults.add(name + " is missing from " + place));
  }

  private Set<String> names(Predicate<Declared> which) {
    return set(attributes.stream().filter(which).map(Declared::name));
  }

  private String block(String opening) {
    return String.join("", find(ApiSource.TYPES, "(?s)^" + opening + "(.*?)^}"));
  }

  private Set<String> find(ApiSource source, String pattern) {
    return find(texts.get(source), pattern);
  }

  /** Counts the parameters of a signature, given from after its opening bracket. */
  private static int arity(String signature) {
    int depth = 0;
    int count = 0;
    for (char next : signature.replace("=>", "").toCharArray()) {
      depth += "([{<".indexOf(next) >= 0 ? 1 : ")]}>".indexOf(next) >= 0 ? -1 : 0;
      if (depth < 0) {
        break;
      }
      count += depth == 0 && next == ':' ? 1 : 0;
    }
    return count;
  }

  private static Set<String> find(String text, String pattern) {
    return set(matches(text, pattern).map(match -> match.group(1)));
  }

  private static Stream<MatchResult> matches(String text, String pattern) {
    return Pattern.compile(pattern, Pattern.MULTILINE).matcher(text).results();
  }

  private static Set<String> set(Stream<String> names) {
    return names.collect(toCollection(TreeSet::new));
  }
}
