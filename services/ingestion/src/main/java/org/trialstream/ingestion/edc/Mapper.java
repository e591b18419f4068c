package org.trialstream.ingestion.edc;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialstream.ingestion.readers.Conventions;
import org.trialstream.ingestion.readers.Domains;
import org.trialstream.ingestion.readers.IncomingRecord;
import org.trialstream.ingestion.readers.Limits;
import org.trialstream.ingestion.readers.Spelling;
import org.trialstream.ingestion.readers.Variables;
import org.trialstream.plan.input.EdcMapping;
import org.trialstream.plan.input.EdcMapping.FormMapping;
import org.trialstream.plan.input.EdcMapping.Source;
import org.trialstream.plan.input.InputSettings;
import org.trialstream.sdtm.InputException;
import org.trialstream.sdtm.Values;

/** Maps one subject's EDC rows to SDTM records, and notes what it could not map. */
public final class Mapper {
    private final InputSettings settings;
    private final EdcMapping mapping;
    private final Set<String> notes = new TreeSet<>();
    private final Map<String, Set<String>> unmapped = new TreeMap<>();

    public Mapper(InputSettings settings) {
        this.settings = settings;
        mapping = settings.edc();
    }

    public List<String> notes() {
        return Stream.concat(
                        unmapped.entrySet().stream()
                                .map(form -> "Form " + form.getKey() + ": not mapped, so no analysis reads: "
                                        + String.join(", ", form.getValue())),
                        notes.stream().limit(100))
                .toList();
    }

    /** By source key. Several forms may fill the subject's one DM record. */
    public Map<String, IncomingRecord> map(String subject, SortedMap<EdcPath, Values> rows) {
        var forms = new LinkedHashMap<EdcPath, Map<EdcPath, Values>>();
        rows.forEach((path, values) -> {
            if (path.steps().size() == EdcPath.ROW) {
                forms.computeIfAbsent(path.first(5), any -> new LinkedHashMap<>())
                        .put(path, values);
            }
        });
        var drafts = new LinkedHashMap<String, Map<String, String>>();
        forms.forEach((form, groups) -> {
            List<FormMapping> rules = mapping.forms().isEmpty()
                    ? byName(form, groups)
                    : mapping.forms().stream()
                            .filter(rule -> rule.form().equals(form.step(3)))
                            .toList();
            noteUnmapped(form.step(3), rules, groups);
            IntStream.range(0, rules.size()).forEach(i -> draft(rules.get(i), i, form, groups, drafts));
        });
        boolean isRow = subject.startsWith(Debezium.ROW_PREFIX);
        String name = rows.getOrDefault(EdcPath.ofSubject(subject), Values.of(Map.of()))
                .get(EdcRows.SUBJECT_NAME);
        var records = new LinkedHashMap<String, IncomingRecord>();
        var sequences = new HashMap<String, Integer>();
        drafts.forEach((key, variables) -> {
            String domain = key.substring(key.lastIndexOf('/') + 1).split(" ")[0];
            if (!isRow) {
                variables.putIfAbsent(
                        "USUBJID", mapping.subjectPrefix().orElse("") + (name.isEmpty() ? subject : name));
            }
            if (!isRow && !domain.matches("DM|SV|SUPP.*")) {
                variables.putIfAbsent(domain + "SEQ", String.valueOf(sequences.merge(domain, 1, Integer::sum)));
            }
            record(domain, variables).ifPresent(record -> records.put(key, record));
        });
        return records;
    }

    private void draft(
            FormMapping rule,
            int index,
            EdcPath form,
            Map<EdcPath, Values> groups,
            Map<String, Map<String, String>> drafts) {
        List<EdcPath> places = rule.group()
                .map(group -> groups.keySet().stream()
                        .filter(path -> path.step(5).equals(group))
                        .toList())
                .orElse(List.of(form));
        for (EdcPath place : places) {
            // A log line also sees the items of its form's other groups, such as the date of the visit.
            Function<String, String> item = oid -> item(oid, place, rule, groups);
            boolean filled = rule
                    .when()
                    .map(List::of)
                    .orElseGet(() -> rule.variables().values().stream()
                            .flatMap(source -> source.item().stream())
                            .toList())
                    .stream()
                    .anyMatch(oid -> !item.apply(oid).isEmpty());
            if (filled) {
                String key = rule.domain().equals("DM")
                        ? form.first(1).key() + "DM"
                        : place.key() + rule.domain() + " " + index;
                Map<String, String> variables = drafts.computeIfAbsent(key, any -> new LinkedHashMap<>());
                rule.variables()
                        .forEach((name, source) -> Optional.of(value(name, source, place, item))
                                .filter(text -> !text.isEmpty())
                                .ifPresent(text -> variables.put(name, text)));
            }
        }
    }

    private String item(String oid, EdcPath place, FormMapping rule, Map<EdcPath, Values> groups) {
        List<String> values = groups.entrySet().stream()
                .filter(row -> row.getKey().equals(place)
                        || !rule.group().equals(Optional.of(row.getKey().step(5))))
                .map(row -> row.getValue().get(EdcRows.variable(oid)).strip())
                .filter(value -> !value.isEmpty())
                .toList();
        if (values.size() > 1) {
            notes.add("Form " + rule.form() + ": " + oid
                    + " repeats, and only its first value is mapped. Name its item group as group");
        }
        return values.isEmpty() ? "" : values.get(0);
    }

    private String value(String variable, Source source, EdcPath place, Function<String, String> item) {
        String raw = source.value()
                .or(() -> source.item().map(item))
                .orElseGet(() -> place.step(
                        switch (source.from().orElseThrow()) {
                            case EVENT -> 1;
                            case EVENT_REPEAT -> 2;
                            case FORM_REPEAT -> 4;
                            case GROUP_REPEAT -> 6;
                        }));
        String text = source.sentAs()
                .flatMap(encoding -> Encoded.decode(raw, encoding, source.scale()))
                .orElse(raw);
        if (!text.isEmpty() && !source.codes().isEmpty() && !source.codes().containsKey(text)) {
            notes.add(variable + ": the code " + Variables.quoted(text)
                    + " is not in its code list, and is kept as it is");
        }
        return source.date()
                .flatMap(pattern -> date(text, pattern))
                .orElse(source.codes().getOrDefault(text, text));
    }

    /** What does not fit the pattern, such as a partial date, is left to the general reading of dates. */
    private static Optional<String> date(String text, String pattern) {
        try {
            TemporalAccessor parsed = new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .parseDefaulting(ChronoField.ERA, 1)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT)
                    .parse(text);
            return Optional.of(
                    parsed.isSupported(ChronoField.HOUR_OF_DAY)
                            ? LocalDateTime.from(parsed).toString()
                            : LocalDate.from(parsed).toString());
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** A site's typing must not stop the feed: a value that cannot be read stays as typed, to become a data issue. */
    private Optional<IncomingRecord> record(String domain, Map<String, String> variables) {
        var values = new Values.Builder();
        variables.forEach((name, text) -> {
            try {
                values.put(
                        name,
                        new Spelling(domain, List.of(name), new Conventions(settings))
                                .record(domain, 0, List.of(text))
                                .values()
                                .get(name));
            } catch (InputException e) {
                notes.add(String.valueOf(e.getMessage()));
                values.put(name, name.equals("USUBJID") ? "" : text);
            }
        });
        var record = new IncomingRecord(domain, values.build(), null);
        if (record.subject().isEmpty() || record.values().toString().length() > Limits.RECORD_CHARACTERS) {
            notes.add(domain + ": a row with no usable USUBJID, or over " + Limits.RECORD_CHARACTERS
                    + " characters long, is not mapped");
            return Optional.empty();
        }
        return Optional.of(record);
    }

    /** With no mapping in the plan, a group or form named for a domain is that domain, and items go by their last name. */
    private List<FormMapping> byName(EdcPath form, Map<EdcPath, Values> groups) {
        var rules = new ArrayList<FormMapping>();
        for (String group :
                groups.keySet().stream().map(path -> path.step(5)).distinct().toList()) {
            var variables = new LinkedHashMap<String, Source>();
            groups.entrySet().stream()
                    .filter(row -> row.getKey().step(5).equals(group))
                    .flatMap(row -> items(row.getValue()))
                    .filter(oid -> lastName(oid).matches("[A-Z_][A-Z0-9_]{0,31}"))
                    .forEach(oid -> variables.put(
                            lastName(oid),
                            new Source(
                                    Optional.of(oid),
                                    Optional.empty(),
                                    Optional.empty(),
                                    Map.of(),
                                    Optional.empty(),
                                    Optional.empty(),
                                    0)));
            Stream.of(group, form.step(3))
                    .map(Mapper::lastName)
                    .filter(name -> name.length() == 2 && Domains.needsSubject(name))
                    .findFirst()
                    .ifPresent(domain -> {
                        notes.add("The plan has no input.edc.forms, so form " + form.step(3) + " is taken as " + domain
                                + " by its name, and its items as variables by theirs");
                        rules.add(
                                new FormMapping(form.step(3), Optional.of(group), domain, Optional.empty(), variables));
                    });
        }
        return rules;
    }

    private void noteUnmapped(String form, List<FormMapping> rules, Map<EdcPath, Values> groups) {
        Set<String> known = new HashSet<>(mapping.ignore());
        rules.forEach(rule -> {
            rule.when().ifPresent(known::add);
            rule.variables().values().forEach(source -> source.item().ifPresent(known::add));
        });
        groups.values().stream()
                .flatMap(Mapper::items)
                .filter(oid -> !known.contains(oid) && !known.contains(form))
                .forEach(oid ->
                        unmapped.computeIfAbsent(form, any -> new TreeSet<>()).add(oid));
    }

    private static Stream<String> items(Values row) {
        return row.names().stream().filter(name -> name.startsWith(":")).map(name -> name.substring(1));
    }

    private static String lastName(String oid) {
        return oid.substring(oid.lastIndexOf('.') + 1).toUpperCase(Locale.ROOT);
    }
}
