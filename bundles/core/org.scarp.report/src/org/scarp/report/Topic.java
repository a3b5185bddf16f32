package org.scarp.report;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Phrase;

/** What a report can leave out. Results, verdicts, warnings and errors are always in it. */
public enum Topic implements Phrase {
    TITLE,
    CONTENTS,
    SUMMARY,
    INPUTS,
    DRAWINGS,
    PLOTS,
    STEPS,
    TABLES,
    NOTES,
    PROVENANCE,
    CONCLUSION,
    VERSIONS;

    /** Reads keys between commas, in any letter case. */
    public static Set<Topic> read(String keys) {
        Set<Topic> topics = EnumSet.noneOf(Topic.class);
        for (String key : keys.split("[,;\\s]+")) {
            if (!key.isEmpty()) {
                topics.add(Stream.of(values())
                        .filter(topic -> topic.key().equalsIgnoreCase(key))
                        .findFirst()
                        .orElseThrow(() -> Refusal.invalidInput(Messages.NO_SUCH_TOPIC, key, keys(List.of(values())))));
            }
        }
        return topics;
    }

    public static String keys(Collection<Topic> topics) {
        return topics.stream().sorted().map(Topic::key).collect(Collectors.joining(", "));
    }
}
