package org.bisup.cli.internal.dissector;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bisup.codec.internal.layout.Element;
import org.bisup.codec.internal.layout.Element.Attempt;
import org.bisup.codec.internal.layout.Element.Choice;
import org.bisup.codec.internal.layout.Element.Digits;
import org.bisup.codec.internal.layout.Element.Extended;
import org.bisup.codec.internal.layout.Element.IfPresent;
import org.bisup.codec.internal.layout.Element.Octets;
import org.bisup.codec.internal.layout.Element.Repeated;
import org.bisup.codec.internal.layout.Element.Sized;
import org.bisup.codec.internal.layout.Element.Tagged;
import org.bisup.codec.internal.layout.Element.Word;
import org.bisup.codec.internal.layout.Field;

/** Writes layouts as Lua tables. Each field and each set of named values is defined once, and then referred to. */
final class LuaLayouts {
    private final Map<String, String> references = new HashMap<>();
    private final StringBuilder definitions = new StringBuilder();

    /** The statements that must come before the layouts written so far. */
    String definitions() {
        return definitions.toString();
    }

    /** A sequence of elements, whose display filter names start with {@code bisup.OWNER.}. */
    String body(String owner, List<? extends Element> elements) {
        return table(elements.stream().map(element -> element(owner, element)));
    }

    /** A field that is no number: {@code type} is Wireshark's none, bytes or string. */
    String plain(String type, String key) {
        return define("F", "plain(ProtoField." + type + ", " + quote(key) + ")");
    }

    private String element(String owner, Element element) {
        if (element instanceof Word word) {
            return word(owner, word);
        } else if (element instanceof Extended group) {
            return step(
                    "extended", "words = " + body(owner, group.words()), "beyond = " + element(owner, group.beyond()));
        } else if (element instanceof Digits digits) {
            return step(
                    "digits",
                    "name = " + quote(digits.name()),
                    "field = " + plain("string", owner + "." + digits.name()),
                    "filler = " + word(owner, digits.filler()));
        } else if (element instanceof Octets octets) {
            return step(
                    "octets",
                    "field = " + plain(octets.text() ? "string" : "bytes", owner + "." + octets.name()),
                    "length = " + (octets.length() == Octets.REST ? "nil" : String.valueOf(octets.length())));
        } else if (element instanceof Tagged tagged) {
            return tagged(owner, tagged);
        } else if (element instanceof Repeated group) {
            return step(
                    "repeated",
                    "field = " + plain("none", owner + "." + group.name()),
                    "body = " + body(owner, group.body()));
        } else if (element instanceof Choice choice) {
            return choice(owner, choice);
        } else if (element instanceof IfPresent optional) {
            return step("if_present", "body = " + body(owner, optional.body()));
        } else if (element instanceof Sized sized) {
            return step("sized", "body = " + body(owner, sized.body()));
        }
        Attempt attempt = (Attempt) element;
        return step(
                "attempt",
                "body = " + body(owner, attempt.body()),
                "otherwise = " + element(owner, attempt.otherwise()));
    }

    private String word(String owner, Word word) {
        return step(
                "word",
                "octets = " + word.octets() + (word.lowOctetFirst() ? ", low_first = true" : ""),
                word.fields().stream().map(field -> bits(owner, word, field)).collect(joining(", ")));
    }

    private String bits(String owner, Word word, Field field) {
        Stream<String> named = field.namedValues().entrySet().stream()
                .map(value -> "[" + value.getKey() + "] = " + quote(value.getValue()));
        return define(
                "F",
                Stream.of(
                                quote(owner + "." + field.name()),
                                quote(field.kind().name()),
                                word.octets(),
                                field.shift(),
                                field.width(),
                                quote(field.unit()),
                                field.meanings() == null ? "nil" : define("N", table(named)))
                        .map(String::valueOf)
                        .collect(joining(", ", "bits(", ")")));
    }

    private String tagged(String owner, Tagged tagged) {
        Word other = tagged.other();
        return step(
                "tagged",
                "identifier = " + word(owner, tagged.identifier()),
                "tags = " + table(tagged.tags().stream().map(t -> "[" + t.code() + "] = " + word(owner, t.word()))),
                "other = " + (other == null ? "nil" : word(owner, other)));
    }

    private String choice(String owner, Choice choice) {
        Stream<String> cases = choice.cases().stream()
                .flatMap(branch -> branch.values().stream())
                .map(value -> "[" + value + "] = " + body(owner, choice.select(value)));
        return step(
                "choice",
                "ahead = " + choice.ahead(),
                "shift = " + choice.on().shift(),
                "width = " + choice.on().width(),
                "cases = " + table(cases),
                "otherwise = " + body(owner, choice.otherwise()));
    }

    private String define(String array, String expression) {
        String reference = references.get(expression);
        if (reference == null) {
            reference = array + "[" + (references.size() + 1) + "]";
            references.put(expression, reference);
            definitions.append(reference).append(" = ").append(expression).append('\n');
        }
        return reference;
    }

    private static String step(String kind, String... entries) {
        return table(Stream.concat(Stream.of("is = " + quote(kind)), Stream.of(entries)));
    }

    static String table(Stream<String> entries) {
        return entries.collect(joining(", ", "{ ", " }"));
    }

    static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
