package dev.vitrine.asset;

import java.util.List;
import java.util.Map;

/**
 * What a file says of itself. Missing texts are empty.
 *
 * @param properties further facts about the whole model, such as its title and licence
 */
public record Metadata(
    String generator, String copyright, List<String> extensions, Map<String, String> properties) {}
