package org.trialstream.ingestion.records;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trialstream.ingestion.changes.ChangeRequest.Edit;
import org.trialstream.ingestion.changes.ChangeRequest.Operation;
import org.trialstream.ingestion.edc.EdcPath;
import org.trialstream.ingestion.readers.Domains;
import org.trialstream.ingestion.readers.IncomingRecord;
import org.trialstream.ingestion.readers.Limits;
import org.trialstream.sdtm.InputException;
import org.trialstream.sdtm.Values;

/** Applies changes in order to the records that they may address, and gives the net differences. */
public final class Edits {
    /** A change that cannot be applied to what is stored. */
    public static final class Conflict extends RuntimeException {
        private static final long serialVersionUID = 1;

        Conflict(String message) {
            super(message);
        }
    }

    private static final class Slot {
        private final @Nullable StoredRecord before;
        private @Nullable IncomingRecord now;
        private @Nullable String key;

        Slot(@Nullable StoredRecord before) {
            this.before = before;
        }
    }

    private final List<Slot> slots = new ArrayList<>();
    private final Map<List<String>, List<Slot>> byAddress = new HashMap<>();
    private final Map<List<String>, Slot> byKey = new HashMap<>();
    private final Consumer<String> notes;

    private Edits(Consumer<String> notes) {
        this.notes = notes;
    }

    /** @param stored at least the records with the edits' keys and addresses */
    public static List<Difference> apply(List<Edit> edits, Collection<StoredRecord> stored, Consumer<String> notes) {
        var working = new Edits(notes);
        stored.forEach(record -> working.fill(
                working.newSlot(record), new IncomingRecord(record.domain(), record.values(), null), record.key()));
        edits.forEach(working::apply);
        return working.slots.stream().flatMap(slot -> difference(slot).stream()).toList();
    }

    private void apply(Edit edit) {
        Slot slot = find(edit).orElse(null);
        IncomingRecord current = slot == null ? null : slot.now;
        String key = edit.key().orElse(slot == null ? null : slot.key);
        if (key != null && key.startsWith(EdcPath.PREFIX)) {
            throw new Conflict(
                    edit.place()
                            + ": the record is mapped from an EDC form, which would undo this change. Correct it in the EDC system");
        } else if (edit.operation() == Operation.DELETE) {
            if (slot == null) {
                notes.accept(edit.place() + ": there is no such record to delete");
            } else {
                empty(slot);
            }
            return;
        }
        IncomingRecord next =
                edit.operation() == Operation.PATCH && current != null ? patched(current, edit) : edit.record();
        Domains.check(next, edit.place(), 0);
        if (slot != null) {
            empty(slot);
        }
        // A record never moves to another subject: it goes, and a new one comes.
        boolean stays = current != null && current.subject().equals(next.subject());
        fill(slot != null && stays ? slot : newSlot(null), next, key);
    }

    /** A key that is new may take over a record that came without one, as from a file. */
    private Optional<Slot> find(Edit edit) {
        Optional<Slot> keyed =
                edit.key().map(key -> byKey.get(List.of(edit.record().domain(), key)));
        if (keyed.isPresent()) {
            return keyed;
        }
        List<Slot> found = address(edit.record()).map(byAddress::get).orElse(List.of()).stream()
                .filter(slot -> edit.key().isEmpty() || slot.key == null)
                .toList();
        if (found.size() < 2) {
            return found.stream().findFirst();
        }
        List<Slot> fitting = found.stream()
                .filter(slot -> edit.named().stream()
                        .allMatch(name -> Objects.requireNonNull(slot.now)
                                .values()
                                .get(name)
                                .equals(edit.record().values().get(name))))
                .toList();
        if (fitting.stream()
                        .map(slot -> Objects.requireNonNull(slot.now).values())
                        .distinct()
                        .count()
                != 1) {
            throw new Conflict(
                    edit.place() + ": " + found.size() + " " + edit.record().domain()
                            + " records of this subject have this address. Delete one by sending all its values, or send the dataset again");
        }
        return Optional.of(fitting.get(0));
    }

    private static IncomingRecord patched(IncomingRecord current, Edit edit) {
        Values values = current.values();
        for (String name : edit.named()) {
            values = values.with(name, edit.record().values().get(name));
        }
        if (values.toString().length() > 2 * Limits.RECORD_CHARACTERS) {
            throw InputException.tooLarge(
                    edit.place(), 0, "the record would be over " + Limits.RECORD_CHARACTERS + " characters long");
        }
        return new IncomingRecord(current.domain(), values, edit.record().sent());
    }

    private Slot newSlot(@Nullable StoredRecord before) {
        var slot = new Slot(before);
        slots.add(slot);
        return slot;
    }

    private void fill(Slot slot, IncomingRecord record, @Nullable String key) {
        slot.now = record;
        slot.key = key;
        address(record)
                .ifPresent(address -> byAddress
                        .computeIfAbsent(address, any -> new ArrayList<>())
                        .add(slot));
        if (key != null) {
            byKey.put(List.of(record.domain(), key), slot);
        }
    }

    private void empty(Slot slot) {
        IncomingRecord record = Objects.requireNonNull(slot.now);
        address(record).map(byAddress::get).ifPresent(shared -> shared.remove(slot));
        if (slot.key != null) {
            byKey.remove(List.of(record.domain(), slot.key));
        }
        slot.now = null;
    }

    private static Optional<List<String>> address(IncomingRecord record) {
        return Domains.address(record.domain(), record.values())
                .map(address -> List.of(record.domain(), record.subject(), address));
    }

    private static Optional<Difference> difference(Slot slot) {
        if (slot.now == null) {
            return Optional.ofNullable(slot.before).map(Difference.Removed::new);
        } else if (slot.before == null) {
            return Optional.of(new Difference.Added(slot.now, slot.key));
        }
        boolean same = slot.before.values().equals(slot.now.values()) && Objects.equals(slot.before.key(), slot.key);
        return same ? Optional.empty() : Optional.of(new Difference.Edited(slot.before, slot.now, slot.key));
    }
}
