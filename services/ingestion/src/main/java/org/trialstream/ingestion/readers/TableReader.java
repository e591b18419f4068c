package org.trialstream.ingestion.readers;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trialstream.plan.input.InputSettings;
import org.trialstream.sdtm.InputException;

/** Turns one table's rows into records. */
final class TableReader implements Header.Data {
    private final RawTable table;
    private final Optional<String> required;
    private final InputSettings settings;
    private final Transfer.Contents contents;
    private final Consumer<IncomingRecord> records;
    private final Set<String> announced = new HashSet<>();
    private List<String> names = List.of();
    private String domain = "";
    private @Nullable Spelling spelling;

    /** @param required the domain that the caller named; otherwise the table's name gives it */
    TableReader(
            RawTable table,
            Optional<String> required,
            InputSettings settings,
            Transfer.Contents contents,
            Consumer<IncomingRecord> records) {
        this.table = table;
        this.required = required;
        this.settings = settings;
        this.contents = contents;
        this.records = records;
    }

    @Override
    public void names(long line, List<String> found) {
        if (required.isEmpty() && table.name().equals(Transfer.UNNAMED)) {
            throw new InputException(
                    table.source(),
                    "it is not a zip of datasets. Put a single dataset under its domain, or give its file's name as name=");
        }
        names = found;
        domain = required.orElseGet(() -> Domains.unsplit(Domains.named(table.name(), table.source(), 0), found));
        if (Domains.needsSubject(domain) && !found.contains("USUBJID")) {
            throw new InputException(
                    table.source(),
                    line,
                    "there is no variable USUBJID among " + Variables.quoted(String.join(", ", found)));
        }
        announce(domain);
        spelling = new Spelling(table.source(), found, new Conventions(settings, table, found));
    }

    String domain() {
        return domain;
    }

    @Override
    public void row(long line, List<String> cells) {
        IncomingRecord record = Objects.requireNonNull(spelling).record(domain, line, cells);
        if (domain.equals(Domains.ALL_SUPPLEMENTS)) {
            String parent = Domains.named(record.values().get("RDOMAIN"), table.source(), line);
            record = new IncomingRecord("SUPP" + parent, record.values(), record.sent());
            announce(record.domain());
        }
        Domains.check(record, table.source(), line);
        records.accept(record);
    }

    private void announce(String found) {
        if (announced.add(found)) {
            contents.columns()
                    .computeIfAbsent(found, any -> new LinkedHashSet<>())
                    .addAll(names.stream().filter(name -> !name.isEmpty()).toList());
        }
    }
}
